CREATE TABLE store AS FROM (VALUES (1, 'France', 'Paris', 120), (2, 'France', 'Lyon', 80), (3, 'Japan', 'Osaka', 95))
  AS t (id, country, city, floor_area);
CREATE TABLE sale AS
  SELECT 1 + n % 3 AS store_id, 2024 + n % 2 AS year_number, 1 + n % 5 AS month_number, n % 7 AS buyer, 1 + n % 4 AS units,
    (10.25 * (1 + n % 11))::DECIMAL(10, 2) AS revenue
  FROM range(600) AS t (n);
-- As `aggregates build` made it.
CREATE TABLE cw_agg_yearly(by_country_06a0f6dc1403 VARCHAR, by_year_number_f8c1f76146ae BIGINT, has_store_f2b5da19007d INTEGER, sum_units_fe6b32628ac0 HUGEINT, sum_revenue_cbe43c1220c2 DECIMAL(38,2), cubewright_v1_63df9efa9186 BIGINT);
INSERT INTO cw_agg_yearly VALUES
  ('France', 2024, 1, 400, 12238.5, 200),
  ('France', 2025, 1, 600, 12238.5, 200),
  ('Japan', 2024, 1, 200, 6119.25, 100),
  ('Japan', 2025, 1, 300, 6150, 100);
