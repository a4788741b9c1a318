-- A database as the first release of the demo made it, with one order that has a logo.
CREATE TABLE IF NOT EXISTS registrations (
	id         INTEGER PRIMARY KEY,
	name       TEXT NOT NULL,
	email      TEXT NOT NULL COLLATE NOCASE UNIQUE,
	ticket     TEXT NOT NULL,
	workshops  TEXT NOT NULL, -- JSON
	guests     INTEGER,
	notes      TEXT NOT NULL,
	terms      INTEGER NOT NULL,
	searchable TEXT NOT NULL -- the name and email, without case or accents
);

CREATE TABLE IF NOT EXISTS vouchers (
	code    TEXT PRIMARY KEY COLLATE NOCASE,
	percent INTEGER NOT NULL
);
INSERT OR IGNORE INTO vouchers VALUES ('GOPHER10', 10);

CREATE TABLE IF NOT EXISTS orders (
	id         INTEGER PRIMARY KEY,
	placed     DATETIME NOT NULL,
	name       TEXT NOT NULL,
	email      TEXT NOT NULL,
	billing    TEXT NOT NULL, -- JSON
	shipping   TEXT NOT NULL, -- JSON; null for the billing address
	delivery   TEXT NOT NULL,
	phone      TEXT NOT NULL,
	deliver_on DATETIME,
	voucher    TEXT NOT NULL,
	tip_cents  INTEGER NOT NULL
);

-- AUTOINCREMENT never reuses an id, so a page left open cannot mistake a new row for a removed one.
CREATE TABLE IF NOT EXISTS items (
	id       INTEGER PRIMARY KEY AUTOINCREMENT,
	order_id INTEGER NOT NULL REFERENCES orders,
	position INTEGER NOT NULL,
	product  TEXT NOT NULL,
	quantity INTEGER NOT NULL,
	gift     INTEGER NOT NULL,
	message  TEXT NOT NULL
);
CREATE INDEX IF NOT EXISTS items_by_order ON items (order_id, position);

CREATE TABLE IF NOT EXISTS logos (
	order_id INTEGER PRIMARY KEY REFERENCES orders,
	name     TEXT NOT NULL,
	type     TEXT NOT NULL,
	content  BLOB NOT NULL
);

INSERT INTO orders VALUES (1, '2025-06-01 09:30:00+00:00', 'Ada Lovelace', 'ada@example.com',
	'{"Street":"Grote Markt 1","City":"Antwerp","Postcode":"2000","Country":"BE","Region":"VLG"}', 'null', 'post', '', NULL, '', 0);
INSERT INTO items VALUES (1, 1, 0, 'mug', 2, 0, '');
INSERT INTO logos VALUES (1, 'logo.png', 'image/png', x'89504e470d0a1a0a');
