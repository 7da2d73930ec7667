-- The rules in Invoice.java: one count of violations a column. $FILE is the CSV.
SELECT count(*) - count_if(number > 0),
    count(*) - count_if(issued_on BETWEEN DATE '2020-01-01' AND DATE '2029-12-31'),
    count_if(due_on < issued_on),
    count(*) - count_if(length(customer) <= 30),
    count(*) - count_if(list_contains(['Stück', 'kg', 'Liter', 'Packung'], unit)),
    count(*) - count_if(quantity BETWEEN 0.01 AND 1000),
    count(*) - count_if(amount BETWEEN 0 AND 100000),
    count_if(discount NOT BETWEEN 0 AND 1)
FROM read_csv('$FILE', header = true, auto_detect = false, delim = ';', quote = '"', escape = '"',
    decimal_separator = ',', dateformat = '%d.%m.%Y',
    columns = {number: 'BIGINT', issued_on: 'DATE', due_on: 'DATE', customer: 'VARCHAR', unit: 'VARCHAR',
        quantity: 'DOUBLE', amount: 'DECIMAL(18, 2)', discount: 'DOUBLE'})
