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

CREATE TABLE IF NOT EXISTS customers (
	id   INTEGER PRIMARY KEY,
	name TEXT NOT NULL
);

CREATE TABLE IF NOT EXISTS products (
	id          INTEGER PRIMARY KEY,
	name        TEXT NOT NULL,
	price_cents INTEGER NOT NULL
);

CREATE TABLE IF NOT EXISTS invoices (
	id             INTEGER PRIMARY KEY,
	customer_id    INTEGER NOT NULL REFERENCES customers,
	issued         DATETIME NOT NULL,
	due            DATETIME NOT NULL,
	notes          TEXT NOT NULL,
	shipping_cents INTEGER NOT NULL
);

CREATE TABLE IF NOT EXISTS invoice_lines (
	id             INTEGER PRIMARY KEY AUTOINCREMENT,
	invoice_id     INTEGER NOT NULL REFERENCES invoices,
	position       INTEGER NOT NULL,
	product_id     INTEGER NOT NULL REFERENCES products,
	quantity       INTEGER NOT NULL,
	discount_cents INTEGER NOT NULL
);
CREATE INDEX IF NOT EXISTS lines_by_invoice ON invoice_lines (invoice_id, position);

CREATE TABLE IF NOT EXISTS applications (
	id         INTEGER PRIMARY KEY,
	sent       INTEGER NOT NULL, -- 0 for a draft
	name       TEXT NOT NULL,
	email      TEXT NOT NULL,
	speaks_for TEXT NOT NULL,
	bio        TEXT NOT NULL,
	company    TEXT NOT NULL,
	website    TEXT NOT NULL,
	recording  INTEGER NOT NULL
);

CREATE TABLE IF NOT EXISTS talks (
	id             INTEGER PRIMARY KEY AUTOINCREMENT,
	application_id INTEGER NOT NULL REFERENCES applications,
	position       INTEGER NOT NULL,
	title          TEXT NOT NULL,
	length         TEXT NOT NULL,
	abstract       TEXT NOT NULL
);
CREATE INDEX IF NOT EXISTS talks_by_application ON talks (application_id, position);

CREATE TABLE IF NOT EXISTS photos (
	application_id INTEGER PRIMARY KEY REFERENCES applications,
	name           TEXT NOT NULL,
	type           TEXT NOT NULL,
	content        BLOB NOT NULL
);

-- Each submission that was saved, and the redirect that a repeat of it gets.
CREATE TABLE IF NOT EXISTS submissions (
	path     TEXT NOT NULL,
	id       TEXT NOT NULL,
	location TEXT NOT NULL,
	PRIMARY KEY (path, id)
);
