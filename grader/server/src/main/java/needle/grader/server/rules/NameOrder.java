package needle.grader.server.rules;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import java.util.Comparator;

/** Sorts names as their languages do: ё with е, Ł with L, Chinese by pinyin, and group 2 before group 10. */
public final class NameOrder {
    private static final Collator COLLATOR =
            Collator.getInstance(ULocale.forLanguageTag("zh-u-kn-kr-latn-cyrl-hani")).freeze();

    public static final Comparator<String> TEXTS = COLLATOR::compare;
    public static final Comparator<Person> PEOPLE = Comparator.comparing(Person::group, TEXTS)
            .thenComparing(Person::name, TEXTS).thenComparing(Person::login);

    private NameOrder() {
    }
}
