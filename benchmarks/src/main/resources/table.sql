-- The rows of Sales.java, and for each Operation the size of its result and two sums over it.
WITH sales AS (
    SELECT id, 'S' || (mixed % 1000) AS store, 1 + mixed // 1000 % 100 AS quantity, (mixed // 100000 % 10000) / 4 AS amount
    FROM (SELECT range AS id, range * 2654435761 % 4294967291 AS mixed FROM range($FILE))
), stores AS (
    SELECT 'S' || range AS code, range % 37 AS region FROM range(900)
), totals AS (
    SELECT substr(store, 2)::BIGINT AS weight, sum(quantity) AS units, sum(amount) AS revenue FROM sales GROUP BY store
)
SELECT * FROM
    (SELECT count(*), sum(id)::BIGINT, sum(quantity)::BIGINT FROM sales WHERE quantity > 50 AND amount < 1000),
    (SELECT count(*), sum(weight * units * 4)::BIGINT, sum(weight * (revenue * 4)::BIGINT)::BIGINT FROM totals),
    (SELECT count(*), sum(id)::BIGINT, sum(region)::BIGINT FROM sales JOIN stores ON store = code)
