package needle.grader.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import needle.grader.Graders;
import needle.grader.base.InputException;
import needle.grader.server.rules.AssignmentSource;
import needle.grader.server.rules.Deadlines;
import needle.grader.server.rules.JudgeAssignment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeadlinesTest {
    private static JudgeAssignment read(String yaml) {
        return new AssignmentSource("week", yaml, ZoneId.of("Asia/Shanghai"), false, false)
                .read("week.yaml", Graders.COURSE);
    }

    /** Berlin's clocks go forward on 28 March 2027, and back on 31 October. Each row is one second from a boundary. */
    @ParameterizedTest
    @CsvSource({
        "2027-03-27 23:59, 0, 2027-03-27T22:59:00Z, 0", "2027-03-27 23:59, 0, 2027-03-27T22:59:01Z, 10",
        "2027-03-27 23:59, 0, 2027-03-28T21:59:00Z, 10", "2027-03-27 23:59, 0, 2027-03-28T21:59:01Z, 20",
        "2027-03-27 23:59, 1, 2027-03-28T21:59:00Z, 0", "2027-03-27 23:59, 1, 2027-03-28T21:59:01Z, 10",
        "2027-10-30 23:59, 0, 2027-10-31T22:59:00Z, 10", "2027-10-30 23:59, 0, 2027-10-31T22:59:01Z, 20",
        "2027-10-30 23:59, 1, 2027-10-31T22:59:00Z, 0", "2027-10-30 23:59, 0, 2027-11-20T00:00:00Z, 100"})
    void daysAreCalendarDaysAcrossAClockChange(String due, int extension, Instant received, BigDecimal penalty) {
        Deadlines deadlines = read("timezone: Europe/Berlin\nlatePenalty: 10\ncloses: 2027-12-01 00:00\ndue: " + due)
                .deadlines();
        assertEquals(penalty, deadlines.extendedBy(extension).penaltyAt(received));
    }

    @Test
    void withoutTheJudgesKeysItIsOpenForEver() {
        JudgeAssignment assignment = read("title: Plain");
        assertTrue(assignment.deadlines().hasOpened(Instant.EPOCH));
        assertFalse(assignment.deadlines().hasClosed(Instant.MAX));
        assertTrue(assignment.allowsAnotherAttempt(1_000_000));
        assertFalse(assignment.standings() || assignment.withholdsHiddenResults());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-03-01 23:59", "2027-03-01T23:59:00", "'2027/3/1 23:59'", "２０２７-03-01 23：59",
        "2027年3月1日 23:59", "2027年3月1日晚上11点59分", "2027-03-01 11:59 PM", "2027-03-01 11:59pm", "1 March 2027, 23:59",
        "Mar 1st, 2027 at 11:59 p.m.", "1 марта 2027 г. в 23:59", "01.03.2027 23:59\nlanguage: ru",
        "2027-03-01T18:59:00+03:00", "2027-03-01T15:59:00.000Z", "2027-03-01 10:29 UTC-5:30",
        "2027-03-01T18:59+0300\ntimezone: Europe/Berlin", "2027-03-01 18:59\ntimezone: UTC+3",
        "2027-03-01 15:59\ntimezone: UTC"})
    void itClosesWhenDueInTheZoneThatItWasSavedIn(String due) {
        Deadlines deadlines = read("due: " + due).deadlines();
        assertEquals(Instant.parse("2027-03-01T15:59:00Z"), deadlines.instantOf(deadlines.closes()));
    }

    @ParameterizedTest
    @CsvSource({"2027-03-01, 2027-03-01T23:59:59", "2027-03-01 24:00, 2027-03-02T00:00",
        "3/25/2027 9pm, 2027-03-25T21:00", "25.03.2027 23:59, 2027-03-25T23:59",
        "2027-03-01 12:05 AM, 2027-03-01T00:05", "2027-03-01 12:05 PM, 2027-03-01T12:05"})
    void aFormWithOneReadingIsRead(String typed, LocalDateTime due) {
        Deadlines deadlines = read("opens: 2027-02-01\ndue: " + typed).deadlines();
        assertEquals(List.of(LocalDateTime.parse("2027-02-01T00:00"), due),
                List.of(deadlines.opens(), deadlines.due()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            due: 01/03/2027 23:59                               | year first
            due: 01.03.2027 23:59                               | may mean 2027-03-01 or 2027-01-03
            due: next Friday                                    | not a time
            due: 2027-03-01 23:59 CST                           | not a time
            due: 2027-03-01 24:30                               | no such time
            due: 2027-03-01 13:00 AM                            | no such time
            deadline: 2027-03-01 23:59                          | Did you mean 'due'?
            due: 2027-02-30 10:00                               | no such time
            timezone: CST                                       | IANA
            attempts: 0                                         | from 1 up
            standings: maybe                                    | neither true nor false
            hiddenResults: later                                | on-release
            {due: 2027-03-02 10:00, closes: 2027-03-01 10:00}   | before 'due'
            {opens: 2027-03-02 10:00, due: 2027-03-01 10:00}    | not before 'due'
            """)
    void whatIsAmbiguousOrImpossibleIsRefusedByLine(String yaml, String says) {
        String message = assertThrows(InputException.class, () -> read(yaml)).getMessage();
        assertTrue(message.startsWith("week.yaml, line 1") && message.contains(says), message);
    }
}
