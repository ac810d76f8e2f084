/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The ASCII character nearest to each other one. Greek and Cyrillic letters go
 * by sound, unless they have the very shape of a Latin one. In the tables by
 * code point, a space means that nothing is near.
 */
#ifndef TEXTLCD_FOLD_ASCII_H
#define TEXTLCD_FOLD_ASCII_H

#include "../table.h"

#define FIRST_LATIN	0x00a0
static const char latin[] =
	/* U+00A0 */ " !cL*Y|S\"Ca<- R-o+23'uP.,1o>   ?"
	/* U+00C0 */ "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPs"
	/* U+00E0 */ "aaaaaaaceeeeiiiidnooooo/ouuuuypy"
	/* U+0100 */ "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"
	/* U+0120 */ "GgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL"
	/* U+0140 */ "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSs"
	/* U+0160 */ "SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"
	/* U+0180 */ "bBBb  OCcDDDd  EEFfG   IKkl  NnO"
	/* U+01A0 */ "Oo  Pp     tTtTUu VYyZz3        "
	/* U+01C0 */ "    DDdLLlNNnAaIiOoUuUuUuUuUueAa"
	/* U+01E0 */ "AaAaGgGgKkOoOo3 jDDdGg  NnAaAaOo"
	/* U+0200 */ "AaAaEeEeIiIiOoOoRrRrUuUuSsTt  Hh"
	/* U+0220 */ "Nd  ZzAaEeOoOoOoOoYylntj  ACcLTs"
	/* U+0240 */ "z  BU EeJj qRrYy";

#define FIRST_GREEK_CYRILLIC	0x0370
static const char greek_cyrillic[] =
	/* U+0370 */ "    '         ;     '\"A.EHI O YO"
	/* U+0390 */ "iABGDEZHTIKLMNXOPP STYFXPOIYaehi"
	/* U+03B0 */ "uabgdezhtikluvxoprsstufxpwiuouw "
	/* U+03D0 */ "btYYYfp                         "
	/* U+03F0 */ "krc Te          EEDGESIIJLNCKIUD"
	/* U+0410 */ "ABBGDEZZIJKLMHOPPCTUFXCCSSbYbEUA"
	/* U+0430 */ "abvgdezzijklmnoppctyfxccssbybeua"
	/* U+0450 */ "eedgesiijlnckiyd                "
	/* U+0470 */ "                                "
	/* U+0490 */ "GgGg      Kk      Nn          Yy"
	/* U+04B0 */ "Yy        Hh    IZz             "
	/* U+04D0 */ "AaAaAaEeEeEeZzZz  IiIiOoOoOoEeUy"
	/* U+04F0 */ "UyUyCc  Yy      ";

#define FIRST_LATIN_ADDITIONAL	0x1e00
static const char latin_additional[] =
	/* U+1E00 */ "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFf"
	/* U+1E20 */ "GgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm"
	/* U+1E40 */ "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRr"
	/* U+1E60 */ "SsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv"
	/* U+1E80 */ "WwWwWwWwWwXxXxYyZzZzZzhtwyas  S "
	/* U+1EA0 */ "AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe"
	/* U+1EC0 */ "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOo"
	/* U+1EE0 */ "OoOoUuUuUuUuUuUuUuYyYyYyYy    Yy";

/* Groups of an ASCII character and the symbols that it stands for. */
static const u16 symbols[] =
	UTF16(/* quotes */   "'‘’‚‛′‵ʹʻʼʽˈ \"“”„‟″‶ʺ˝〃"
	      /* dashes */   "-‐‑‒–—―⁃−⁻₋ーｰ"
	      /* rules */    "-─━┄┅┈┉╌╍╴╶═▔"
	      /* stops */    ".…․‥˙。｡・･ ,˛、､ :∶░ !‼⚠⍾"
	      /* bullets */  "*•‣⁎∗●★☆♥♡◆◇♦✱✳ o◦○˚"
	      /* marks */    "x✗ˣ +†‡"
	      /* arrows */   "<‹←↤↲↵≤≪◀◁⟨〈 >›→↦⇥≥≫▶▷⟩〉"
	      /* up, down */ "^↑▲△⏫⌂ v↓▼▽⏬✓√ˇ"
	      /* uprights */ "|│┃┆┇┊┋╎╏╵╷║‖∣↕⏸▏▍▕"
	      /* slashes */  "/⁄∕╱↗↙ \\╲↖↘∖"
	      /* blocks */   "_‗▁▂▃▄ #≠■□☐"
	      /* brackets */ "[｢「【 ]｣」】 (☹ )☺"
	      /* maths */    "=≡₌↔ ~≈∼˜〜 %‰ 8∞ n∩ S∫₴"
	      /* signs */    "C℃ E€ F℉ L₺ N№ P₧₽ R₹ T™ d♪♫ eə lℓ"
	      /* digits */   "0⁰₀ 1₁ 2₂ 3₃ 4⁴₄"
	      /* digits */   "5⁵₅ 6⁶₆ 7⁷₇ 8⁸₈ 9⁹₉");

#endif
