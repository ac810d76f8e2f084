# SPDX-License-Identifier: GPL-2.0-only
# Turns dtc's source output into one line for each property: "PATH PROPERTY VALUE...".
#
# Numbers become decimal, and phandles, which differ from tree to tree, the names of their nodes.

function decimal(hex,    i, value) {
	for (i = 3; i <= length(hex); i++)
		value = value * 16 + index("0123456789abcdef", substr(hex, i, 1)) - 1
	return sprintf("%.0f", value)
}

function is_phandle(property, position) {
	if (property ~ /-gpios$/)
		return position % 3 == 1
	return property ~ /^(pwms|backlight|pinctrl-0)$/ && position == 1
}

/ [{]$/ {
	name[++depth] = $1
	path[depth] = depth == 1 ? "" : path[depth - 1] "/" $1
}

/^\t*[}];$/ {
	depth--
	next
}

depth && /;$/ {
	gsub(/[<>";]| =/, "")
	if ($1 == "phandle")
		node_of[$2] = name[depth]
	else
		lines[++count] = (depth == 1 ? "/" : path[depth]) " " $0
}

END {
	for (line = 1; line <= count; line++) {
		$0 = lines[line]
		for (i = 3; i <= NF; i++)
			if ($i ~ /^0x/)
				$i = is_phandle($2, i - 2) ? "&" node_of[$i] : decimal($i)
		$1 = $1
		print
	}
}
