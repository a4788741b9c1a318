-- Made-up products: every mix of these words, up to the count given.
WITH
	colours (word) AS (VALUES
		('graphite'), ('white'), ('sand'), ('moss'), ('navy'), ('clay'), ('black'), ('slate'), ('ochre'), ('plum')),
	series (word) AS (VALUES
		('Aero'), ('Alba'), ('Arbor'), ('Aria'), ('Atlas'), ('Bruma'), ('Calla'), ('Cirro'), ('Dune'), ('Elm'),
		('Faro'), ('Fjord'), ('Halo'), ('Isla'), ('Juno'), ('Kite'), ('Lago'), ('Lumo'), ('Mira'), ('Nimbo'),
		('Nord'), ('Ona'), ('Orbit'), ('Pico'), ('Quill'), ('Rialto'), ('Riva'), ('Saga'), ('Sol'), ('Strata'),
		('Tela'), ('Terra'), ('Tide'), ('Uma'), ('Vale'), ('Vega'), ('Verso'), ('Wren'), ('Yara'), ('Zeno')),
	materials (word, cents) AS (VALUES
		('oak', 1000), ('steel', 0), ('walnut', 3000), ('bamboo', 500), ('birch', 200), ('aluminium', 1500),
		('ash', 800), ('beech', 600), ('cork', 300), ('100% recycled', 1200)),
	things (word, cents) AS (VALUES
		('standing desk', 54900), ('meeting table', 78900), ('task chair', 28900), ('lounge chair', 41900),
		('bar stool', 11900), ('bookcase', 22900), ('wall shelf', 4900), ('filing cabinet', 18900),
		('sideboard', 46900), ('desk lamp', 6900), ('floor lamp', 13900), ('pendant light', 9900),
		('monitor stand', 3900), ('laptop riser', 4500), ('cable tray', 2400), ('coat stand', 7900),
		('room divider', 25900), ('acoustic panel', 8900), ('whiteboard', 10900), ('pinboard', 3500),
		('planter', 2900), ('footrest', 4200), ('bench', 19900), ('side table', 8500), ('storage box', 1900))
INSERT INTO products (name, price_cents)
SELECT series.word || ' ' || things.word || ', ' || materials.word || ', ' || colours.word, things.cents + materials.cents
FROM colours CROSS JOIN series CROSS JOIN materials CROSS JOIN things
LIMIT ?;
