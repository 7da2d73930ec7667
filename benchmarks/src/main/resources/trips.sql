-- The rules in Trip.java: one count of violations a column. $FILE is the CSV.
SELECT count(*) - count_if(vendor IN (1, 2, 6)),
    count(*) - count_if(pickup_at BETWEEN TIMESTAMP '2024-01-01 00:00:00' AND TIMESTAMP '2024-12-31 23:59:59'),
    count_if(dropoff_at <= pickup_at),
    count_if(passengers NOT BETWEEN 1 AND 6),
    count(*) - count_if(distance BETWEEN 0.01 AND 200),
    count(*) - count_if(pickup_zone BETWEEN 1 AND 265),
    count(*) - count_if(dropoff_zone BETWEEN 1 AND 265),
    count(*) - count_if(fare BETWEEN 3 AND 1000),
    count(*) - count_if(tip >= 0),
    count_if(tolls < 0),
    count_if(total IS NULL OR total < fare)
FROM read_csv('$FILE', header = true, auto_detect = false, delim = ',', quote = '"', escape = '"',
    columns = {vendor: 'INT', pickup_at: 'TIMESTAMP', dropoff_at: 'TIMESTAMP', passengers: 'INT', distance: 'DOUBLE',
        pickup_zone: 'INT', dropoff_zone: 'INT', fare: 'DECIMAL(18, 2)', tip: 'DECIMAL(18, 2)',
        tolls: 'DECIMAL(18, 2)', total: 'DECIMAL(18, 2)'})
