package needle.grader.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    private static final String RUSSIAN = "я и да шаг хеш хэш сдвиг Сдвиг длина текст образец Образец префикс суффикс "
            + "таблица ОШИБКА КМП ПРОСТОЕ МОДУЛЬ счётчик позиция результат длинаОбразца стопСимвол iТекущий найдено "
            + "Поиск окно цикл ответ база Задание Оценка граница ещё";
    private static final String CHINESE = "主串 模式串 文本 长度 位置 数组 下标 前缀 后缀 哈希 滚动哈希 坏字符 好后缀 结果 "
            + "匹配 输入 输出 问题 学习 谢伟 郑伟 作业 成绩 表 值 循环 返回 计算next数组 初始化 测试 移动 窗口 答案";
    private static final String WESTERN = "größe Länge préfixe año Übung déjà";

    @ParameterizedTest
    @CsvSource({"windows-1251," + RUSSIAN, "GBK," + CHINESE, "windows-1252," + WESTERN,
        "UTF-8," + RUSSIAN + " " + CHINESE + " " + WESTERN + " π λ ≤ 😀 αβγ"})
    void oneWordIsEnoughToTellTheCharset(Charset charset, String words) {
        List<String> misread = Stream.of(words.split(" "))
                .flatMap(word -> Stream.of("class A { int " + word + " = 1; }\n", "int i; // " + word + "\n"))
                .filter(source -> !TextDecoder.decode(source.getBytes(charset)).equals(source))
                .toList();
        assertEquals(List.of(), misread);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeIsReadWithAndWithoutAMark(Charset charset) {
        for (String text : List.of("a", "class A {}\n", "title: Поиск подстроки в строке\n", "// 一个模式串\nint 一;\n")) {
            assertEquals(text, TextDecoder.decode(text.getBytes(charset)));
            assertEquals(text, TextDecoder.decode(("\uFEFF" + text).getBytes(charset)));
        }
    }

    @Test
    void utf32IsReadByItsMark() {
        assertEquals("я\n", TextDecoder.decode("\uFEFFя\r\n".getBytes(Charset.forName("UTF-32LE"))));
    }

    @Test
    void everyLineEndBecomesALineFeed() {
        assertEquals("a\nb\nc\nd\n\n", TextDecoder.decode("a\r\nb\rc\r\r\nd\n\n".getBytes(UTF_8)));
    }

    @Test
    void oddCharactersInsideTheTextStay() {
        String source = "class A { char zero = '\0'; char mark = '\uFEFF'; char lost = '\uFFFD'; }";
        assertEquals(source, TextDecoder.decode(source.getBytes(UTF_8)));
        assertEquals("", TextDecoder.decode(new byte[0]));
    }

    @Test
    void oneStrayByteDoesNotSpoilAUtf8File() {
        String source = "int длинаОбразца; // ";
        assertTrue(TextDecoder.decode(ArrayUtils.add(source.getBytes(UTF_8), (byte) 0xFF)).startsWith(source));
    }
}
