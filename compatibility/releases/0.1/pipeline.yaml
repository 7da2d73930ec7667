land-base-path: land/
pass-base-path: pass/
fail-base-path: fail/
log-base-path: log/
alerts: [{webhook-env: HOOK, attempts: 1}]
tables:
  stock:
    pattern: (?P<kind>stock)
    metadata: stock.yaml
