CREATE TABLE contracts (
    id INTEGER PRIMARY KEY,
    digest TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    version TEXT NOT NULL,
    outline TEXT NOT NULL, -- JSON: its columns and rules in words
    snapshot TEXT NOT NULL -- JSON: what rowpact diff reads
);

-- Runs are only ever added, so their ids are in the order of recording.
CREATE TABLE runs (
    id INTEGER PRIMARY KEY,
    key TEXT NOT NULL UNIQUE,
    time INTEGER NOT NULL, -- milliseconds since 1970
    dataset TEXT NOT NULL,
    name TEXT NOT NULL,
    location TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    report TEXT,
    copy TEXT,
    labels TEXT NOT NULL, -- JSON object
    contract INTEGER NOT NULL REFERENCES contracts,
    vocabularies TEXT NOT NULL, -- JSON object of versions
    verdict TEXT NOT NULL,
    reason TEXT,
    complete INTEGER NOT NULL,
    row_count INTEGER NOT NULL,
    invalid_rows INTEGER NOT NULL,
    violations INTEGER NOT NULL,
    warnings INTEGER NOT NULL,
    corrections INTEGER NOT NULL,
    rules TEXT NOT NULL, -- JSON array of the rules that had violations or did not run
    drift TEXT NOT NULL -- JSON array
);
CREATE INDEX runs_of_datasets ON runs (dataset, id);
CREATE INDEX complete_runs ON runs (dataset, id) WHERE complete;

CREATE TABLE run_columns (
    run INTEGER NOT NULL REFERENCES runs,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    extra INTEGER NOT NULL,
    present INTEGER NOT NULL,
    all_values INTEGER NOT NULL, -- whether the data is known to hold no value but those in run_values
    value_count INTEGER, -- null, like all below, for a column that was not read
    null_count INTEGER,
    unreadable_count INTEGER,
    min TEXT,
    max TEXT,
    mean REAL,
    std_dev REAL,
    distinct_count INTEGER,
    distinct_estimated INTEGER,
    PRIMARY KEY (run, position)
) WITHOUT ROWID;

CREATE TABLE run_values (
    run INTEGER NOT NULL REFERENCES runs,
    position INTEGER NOT NULL,
    list TEXT NOT NULL, -- JSON array, the commonest first
    PRIMARY KEY (run, position)
);
