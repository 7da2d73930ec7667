-- DuckDB's fastest form of the rules in Order.java: one count of violations a column. $FILE holds JSON Lines.
SELECT count(*) - count(DISTINCT order_id),
    count_if(customer_id IS NULL OR NOT (customer_id GLOB '[0-9][0-9][0-9][0-9][A-Z][A-Z][A-Z][A-Z]')),
    count_if(country IS NULL OR NOT list_contains(['DE', 'FR', 'GB', 'US', 'JP', 'BR', 'IN', 'CA'], country)),
    count_if(status IS NULL OR NOT list_contains(['NEW', 'PAID', 'SHIPPED', 'CANCELLED'], status)),
    count_if(coalesce(quantity, 0) NOT BETWEEN 1 AND 100),
    count_if(unit_price IS NULL OR unit_price NOT BETWEEN 0.01 AND 10000),
    count_if(discount NOT BETWEEN 0 AND 1),
    count_if(ordered_on IS NULL OR ordered_on NOT BETWEEN DATE '2020-01-01' AND DATE '2030-12-31'),
    count_if(shipped_on < ordered_on),
    count_if(length(note) > 80)
-- Ignoring errors reads a quantity that is no number as null.
FROM read_json('$FILE', format = 'newline_delimited', records = true, auto_detect = false, ignore_errors = true,
    columns = {order_id: 'BIGINT', customer_id: 'VARCHAR', country: 'VARCHAR', status: 'VARCHAR',
        quantity: 'INT', unit_price: 'DOUBLE', discount: 'DOUBLE', ordered_on: 'DATE',
        shipped_on: 'DATE', note: 'VARCHAR'})
