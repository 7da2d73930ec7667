package dev.rowpact.documents.internal.frictionless.casts;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.UuidType;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text that stays as it was written. */
enum TextSyntax implements Syntax {
    ANY,
    STRING,
    UUID,
    BASE64;

    private static final Pattern BASE64_LETTERS = Pattern.compile("[A-Za-z0-9+/]*+={0,2}");

    @Override
    public Object parse(String text) throws Unreadable {
        if (this == UUID) {
            UuidType.INSTANCE.parse(text);
        }
        if (this == BASE64
                && (text.length() % 4 != 0 || !BASE64_LETTERS.matcher(text).matches())) {
            throw new Unreadable("is not Base64");
        }
        return text;
    }

    @Override
    public @Nullable Object stored(String plain, byte kind, ReadOptions options, Forgiven forgiven) {
        return this == ANY ? plain : null;
    }

    @Override
    public boolean allowsShortcuts() {
        return this == ANY || this == STRING;
    }
}
