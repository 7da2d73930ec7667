-- The rules in Review.java: one count of violations a column. $FILE is the CSV.
SELECT count(*) - count(DISTINCT review_id),
    count_if(author IS NULL OR length(author) > 30),
    count_if(city IS NULL OR NOT list_contains(['München', 'Zürich', 'São Paulo', 'Kraków', '東京', 'Washington, D.C.'], city)),
    count(*) - count_if(length(title) BETWEEN 5 AND 60),
    count_if(length(body) > 300),
    count(*) - count_if(stars BETWEEN 1 AND 5)
FROM read_csv('$FILE', header = true, auto_detect = false, delim = ',', quote = '"', escape = '"',
    columns = {review_id: 'VARCHAR', author: 'VARCHAR', city: 'VARCHAR', title: 'VARCHAR', body: 'VARCHAR',
        stars: 'INT'})
