land-base-path: target/pipeline/land/
pass-base-path: target/pipeline/pass/
fail-base-path: target/pipeline/fail/
log-base-path: target/pipeline/log/
remove-tables-on-pass: true
tables:
  orders:
    pattern: orders_(?P<region>\w+)
    contract: samples/data/orders.schema.yaml
