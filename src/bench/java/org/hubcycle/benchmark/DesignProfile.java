package org.hubcycle.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;
import org.hubcycle.network.Words;

/** Samples where a design run spends its time, with Java's flight recorder. */
final class DesignProfile {
    private static final String SAMPLE = "jdk.ExecutionSample";

    private final Recording recording = new Recording();

    DesignProfile() {
        recording.enable(SAMPLE).withPeriod(Duration.ofMillis(20));
        recording.start();
    }

    /** Ends the recording. */
    String shares() throws IOException {
        Path file = Files.createTempFile("design", ".jfr");
        try (recording) {
            recording.stop();
            recording.dump(file);
            List<RecordedEvent> samples = RecordingFile.readAllEvents(file);
            Map<String, Long> counts = samples.stream()
                    .collect(Collectors.groupingBy(DesignProfile::part, TreeMap::new, Collectors.counting()));
            return counts.entrySet().stream()
                    .map(part -> part.getKey() + " " + Words.percent((double) part.getValue(), samples.size()))
                    .collect(Collectors.joining(", "));
        } finally {
            Files.delete(file);
        }
    }

    /** The innermost frame that tells. */
    private static String part(RecordedEvent sample) {
        for (RecordedFrame frame : sample.getStackTrace().getFrames()) {
            String type = frame.getMethod().getType().getName();
            if (type.endsWith(".ChangeEstimate")) {
                return "estimate";
            }
            if (type.endsWith(".CargoProgramme")) {
                return "programme";
            }
            if (type.startsWith("org.hubcycle.design.")) {
                return "moves and ships";
            }
            if (type.startsWith("ai.timefold.") || type.startsWith("io.jenetics.")) {
                return "framework";
            }
        }
        return "other";
    }
}
