package dev.rowpact.aws.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Reads S3's event notifications, as they come directly or through SQS and SNS. */
public final class Notifications {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Notifications() {}

    /** Refuses an event of another kind, since passing over it would leave an object unchecked in silence. */
    public static Set<String> createdObjects(InputStream event) throws IOException {
        Set<String> locations = new LinkedHashSet<>();
        try {
            collect(JSON.readTree(event), locations);
        } catch (JsonProcessingException | IllegalArgumentException e) {
            throw unknown();
        }
        return locations;
    }

    private static void collect(JsonNode node, Set<String> locations) throws IOException {
        JsonNode bucket = node.at("/s3/bucket/name");
        JsonNode key = node.at("/s3/object/key");
        if (bucket.isTextual() && key.isTextual() && node.has("eventName")) {
            // A restored object was created earlier, but could not be read then.
            if (node.path("eventName").asText().matches("(s3:)?(ObjectCreated:.*|ObjectRestore:Completed)")) {
                locations.add(new Address(bucket.asText(), URLDecoder.decode(key.asText(), UTF_8)).toString());
            }
        } else if (node.path("Records").isArray()) {
            for (JsonNode record : node.path("Records")) {
                collect(record, locations);
            }
        } else if (!node.path("Event").asText().equals("s3:TestEvent")) {
            JsonNode wrapped = Stream.of("/body", "/Sns/Message", "/Message")
                    .map(node::at)
                    .filter(JsonNode::isTextual)
                    .findFirst()
                    .orElseThrow(Notifications::unknown);
            collect(JSON.readTree(wrapped.asText()), locations);
        }
    }

    private static IOException unknown() {
        return new IOException("the event is no notification from S3, direct or through SQS or SNS");
    }
}
