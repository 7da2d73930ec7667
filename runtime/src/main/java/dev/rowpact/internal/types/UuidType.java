package dev.rowpact.internal.types;

import java.util.HexFormat;
import java.util.UUID;

/** {@code UUID}, ordered as its text is. */
public final class UuidType extends ValueType {
    public static final UuidType INSTANCE = new UuidType();

    private UuidType() {
        super("UUID", Storage.OBJECT);
    }

    @Override
    public Object parse(String text) throws Unreadable {
        // UUID.fromString alone would pad "1-2-3-4-5".
        boolean wellFormed = text.length() == 36;
        for (int i = 0; wellFormed && i < text.length(); i++) {
            wellFormed = (i == 8 || i == 13 || i == 18 || i == 23)
                    ? text.charAt(i) == '-'
                    : HexFormat.isHexDigit(text.charAt(i));
        }
        if (!wellFormed) {
            throw new Unreadable("is not a UUID");
        }
        return UUID.fromString(text);
    }

    @Override
    public int compare(Object first, Object second) {
        UUID a = (UUID) first;
        UUID b = (UUID) second;
        int high = Long.compareUnsigned(a.getMostSignificantBits(), b.getMostSignificantBits());
        return high != 0 ? high : Long.compareUnsigned(a.getLeastSignificantBits(), b.getLeastSignificantBits());
    }
}
