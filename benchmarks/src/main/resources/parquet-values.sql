-- The number of values that are not null in each column. $FILE is the Parquet file.
SELECT count(COLUMNS(*)) FROM read_parquet('$FILE')
