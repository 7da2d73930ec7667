name: stock
columns:
  - {name: id, type: int64, unique: true}
  - {name: country, type: string, enum: [DE, FR]}
  - {name: count, type: int32, maximum: 9}
