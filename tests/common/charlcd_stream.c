// SPDX-License-Identifier: GPL-2.0-only
/* Random, well-formed input for mainline's /dev/lcd, with the habits of real clients. */
#include <string.h>

#include "charlcd_stream.h"

struct client {
	struct stream *out;
	struct random random;
	unsigned int columns, rows;
	unsigned int x;		/* followed only to steer clear of mainline's bugs */
};

static unsigned int below(struct client *client, unsigned int limit)
{
	return random_below(&client->random, limit);
}

static void add_text(struct client *client)
{
	static const unsigned char others[] = {
		0, 1, 2, 3, 4, 5, 6, '\a', '\t', '\v', 14, 15, 16, 127,
	};

	for (unsigned int count = 1 + below(client, client->columns + 3); count; count--) {
		unsigned int kind = below(client, 10);

		stream_add(client->out, "%c", kind < 6 ? ' ' + below(client, 95) :
					      kind < 7 ? 0xe0 + below(client, 32) :
					      kind < 8 ? 0x80 + below(client, 96) :
							 random_pick(&client->random, others));
		client->x += client->x < client->columns;
	}
}

static void add_control(struct client *client)
{
	static const char *const controls[] = {
		"\n", "\n", "\n", "\n", "\r", "\r\n", "\033[H", "\033[H", "\f", "\033[2J",
	};

	stream_add(client->out, "%s", random_pick(&client->random, controls));
	client->x = 0;
}

static void add_goto(struct client *client)
{
	unsigned int x = below(client, client->columns + 4), y = below(client, client->rows);
	unsigned int form = below(client, 4), width = below(client, 4);

	if (form == 0)
		stream_add(client->out, "\033[Lx%0*uy%u;", width, x, y);
	else if (form == 1)
		stream_add(client->out, "\033[Ly%0*ux%u;", width, y, x);
	else if (form == 2)
		stream_add(client->out, "\033[Lx%0*u;", width, x);
	else
		stream_add(client->out, "\033[Ly%u;", y);

	if (form != 3)
		client->x = x;
}

static void define_glyph(struct client *client, unsigned int glyph, unsigned int rows)
{
	unsigned int limit = below(client, 3) ? 32 : 256;
	bool capitals = below(client, 2);

	stream_add(client->out, "\033[LG%u", glyph);
	while (rows--)
		stream_add(client->out, capitals ? "%02X" : "%02x", below(client, limit));
	stream_add(client->out, ";");
}

static void add_glyph(struct client *client)
{
	define_glyph(client, below(client, 8), below(client, 2) ? 8 : below(client, 8));
}

static void add_switch(struct client *client)
{
	static const char letters[] = "++--CCccBBbbDDDdkkkLLRRFfN";

	stream_add(client->out, "\033[L%c", letters[below(client, strlen(letters))]);
}

/*
 * Past the end of a row, mainline's cursor and its controller's address part
 * company: on two rows at the end itself, on four only beyond it.
 */
static void add_step(struct client *client)
{
	unsigned int kind = below(client, 3);

	if (kind == 0) {
		stream_add(client->out, "\033[Lr");
		client->x += client->x < client->columns;
	} else if (client->x < client->columns + (client->rows > 2)) {
		stream_add(client->out, kind == 1 ? "\b" : "\033[Ll");
		client->x -= client->x > 0;
	}
}

void charlcd_stream(struct stream *stream, unsigned int seed, unsigned int columns,
		    unsigned int rows)
{
	static void (*const pieces[])(struct client *) = {
		add_text, add_text, add_text, add_control, add_control, add_goto, add_goto,
		add_glyph, add_switch, add_switch, add_switch, add_step, add_step,
	};
	struct client client = { stream, random_seeded(seed), columns, rows, 0 };

	for (unsigned int glyph = 0; !seed && glyph < 8; glyph++)
		define_glyph(&client, glyph, 8);

	/* Mainline's ESC[LI homes the controller, but forgets to home its own x and y. */
	if (!seed || !below(&client, 25))
		stream_add(stream, "\033[H\033[LI");
	else
		stream_add(stream, "\033[LN\r%s", below(&client, 3) ? "" : "\033[L+");

	for (unsigned int count = 1 + below(&client, 14); count; count--)
		random_pick(&client.random, pieces)(&client);

	/* Last, because the lower rows' addresses do not exist in one-line mode. */
	if (!below(&client, 20))
		stream_add(stream, "\033[H\033[Lf\033[Ln");
}
