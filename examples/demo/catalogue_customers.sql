-- Made-up customers: every mix of these words, up to the count given.
WITH
	kinds (word) AS (VALUES
		('Ltd'), ('Group'), ('& Co'), ('Partners'), ('Europe')),
	cities (word) AS (VALUES
		('Amsterdam'), ('Antwerp'), ('Berlin'), ('Bologna'), ('Bordeaux'), ('Brno'), ('Copenhagen'), ('Cork'),
		('Dublin'), ('Ghent'), ('Graz'), ('Hamburg'), ('Helsinki'), ('Lisbon'), ('Lyon'), ('Madrid'), ('Porto'),
		('Prague'), ('Tallinn'), ('Vienna')),
	trades (word) AS (VALUES
		('Architects'), ('Bakery'), ('Books'), ('Brewing'), ('Clinic'), ('Coffee'), ('Consulting'), ('Cycles'),
		('Dental'), ('Design'), ('Engineering'), ('Florists'), ('Hotels'), ('Legal'), ('Logistics'), ('Media'),
		('Optics'), ('Robotics'), ('Studio'), ('Travel')),
	names (word) AS (VALUES
		('Alder'), ('Amberley'), ('Ashgrove'), ('Beacon'), ('Birchwood'), ('Bluefield'), ('Bramble'), ('Brightwater'),
		('Cedar'), ('Clearview'), ('Copperleaf'), ('Crestline'), ('Driftwood'), ('Eastgate'), ('Elmstead'),
		('Evergreen'), ('Fairhaven'), ('Fernhill'), ('Foxglove'), ('Glenmore'), ('Goldcrest'), ('Harbour'),
		('Hawthorn'), ('Heron'), ('Highmoor'), ('Ironbridge'), ('Juniper'), ('Kestrel'), ('Lakeside'), ('Larkspur'),
		('Linden'), ('Maple'), ('Meridian'), ('Millstone'), ('Northlight'), ('Oakhurst'), ('Orchard'), ('Pinecrest'),
		('Quayside'), ('Redwing'), ('Riverbend'), ('Rowan'), ('Saltmarsh'), ('Silverbirch'), ('Stonegate'),
		('Summit'), ('Thistle'), ('Westbrook'), ('Willow'), ('Yarrow'))
INSERT INTO customers (name)
SELECT names.word || ' ' || trades.word || ' ' || kinds.word || ', ' || cities.word
FROM kinds CROSS JOIN cities CROSS JOIN trades CROSS JOIN names
LIMIT ?;
