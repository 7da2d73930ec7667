package dev.rowpact.aws.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A bucket, and a key or the start of keys. */
public record Address(String bucket, String key) {
    private static final Pattern FORM = Pattern.compile("s3://(\\w[\\w.-]{1,253}\\w)(?:/(.*))?", Pattern.DOTALL);

    public static Address ofObject(String location) {
        Address address = parse(location, "s3://BUCKET/KEY");
        if (address.key.isEmpty() || address.key.endsWith("/")) {
            throw new IllegalArgumentException(location + " names a folder, not an object");
        }
        return address;
    }

    /** Its key is empty or ends in one slash, so that {@code land} does not take in {@code landing}. */
    static Address ofFolder(String location) {
        Address address = parse(location, "s3://BUCKET/PREFIX");
        String folder = address.key.replaceFirst("/+\\z", "");
        return new Address(address.bucket, folder.isEmpty() ? "" : folder + "/");
    }

    /** S3 takes such a part as it stands, but a proxy or another server may resolve it, and so reach another object. */
    static boolean hasDots(String path) {
        return Arrays.stream(path.split("/", -1)).anyMatch(part -> part.equals(".") || part.equals(".."));
    }

    Address plus(String path) {
        return new Address(bucket, key + path);
    }

    @Override
    public String toString() {
        return "s3://" + bucket + "/" + key;
    }

    private static Address parse(String location, String form) {
        Matcher parts = FORM.matcher(location);
        if (!parts.matches()) {
            // Not quoted, since some tools put credentials in such an address.
            throw new IllegalArgumentException("an address in S3 must be " + form
                    + ", with a bucket's name of 3 or more letters, digits, dots and hyphens");
        }
        String key = Objects.requireNonNullElse(parts.group(2), "");
        if (hasDots(key)) {
            throw new IllegalArgumentException(location + " has . or .. as a part, which is not followed");
        }
        return new Address(parts.group(1), key);
    }
}
