name: orders
expectations:
  - {type: expect_column_values_to_not_be_null, kwargs: {column: order_id}}
  - {type: expect_column_values_to_be_unique, kwargs: {column: order_id}}
  - {type: expect_column_values_to_not_be_null, kwargs: {column: customer_id}}
  - {type: expect_column_values_to_match_regex, kwargs: {column: customer_id, regex: '^[0-9]{4}[A-Z]{4}$'}}
  - {type: expect_column_values_to_not_be_null, kwargs: {column: country}}
  - {type: expect_column_values_to_be_in_set, kwargs: {column: country, value_set: [DE, FR, GB, US, JP, BR, IN, CA]}}
  - {type: expect_column_values_to_not_be_null, kwargs: {column: status}}
  - {type: expect_column_values_to_be_in_set, kwargs: {column: status, value_set: [NEW, PAID, SHIPPED, CANCELLED]}}
  - {type: expect_column_values_to_not_be_null, kwargs: {column: quantity}}
  - {type: expect_column_values_to_be_between, kwargs: {column: quantity, min_value: 1, max_value: 100}}
  - {type: expect_column_values_to_not_be_null, kwargs: {column: unit_price}}
  - {type: expect_column_values_to_be_between, kwargs: {column: unit_price, min_value: 0.01, max_value: 10000}}
  - {type: expect_column_values_to_be_between, kwargs: {column: discount, min_value: 0, max_value: 1}}
  - {type: expect_column_values_to_not_be_null, kwargs: {column: ordered_on}}
  - {type: expect_column_values_to_be_between, kwargs: {column: ordered_on, min_value: 2020-01-01, max_value: 2030-12-31}}
  - {type: expect_column_to_exist, kwargs: {column: shipped_on}}
  - {type: expect_column_value_lengths_to_be_between, kwargs: {column: note, max_value: 80}}
