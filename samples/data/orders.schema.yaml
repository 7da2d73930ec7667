fields:
  - {name: order_id, type: integer, constraints: {required: true, unique: true}}
  - {name: country, type: string, constraints: {required: true, enum: [DE, FR, US]}}
  - {name: quantity, type: integer, constraints: {minimum: 1, maximum: 100}}
  - {name: ordered_on, type: date}
  - {name: shipped_on, type: date}
