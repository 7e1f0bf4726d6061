package needle.grader.server.people;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import needle.grader.server.rules.Person;

/** What a roster's column can hold, with the titles that mean it. Of several columns, the earlier title is taken. */
public enum RosterField {
    LOGIN("login", "логин", "账号", "帐号", "帳號", "username", "SIS Login ID", "login ID", "login name", "NetID",
            "user", "account", "имя пользователя", "учётная запись", "用户名", "登录名", "用戶名", "使用者名稱"),
    NUMBER("学号", "學號", "学生学号", "学籍号", "学工号", "工号", "number", "student number", "student no", "student ID",
            "ID number", "SIS User ID", "matriculation number", "Matrikelnummer", "№ зачётной книжки",
            "номер зачётной книжки", "зачётная книжка", "№ зачётки", "номер зачётки", "зачётка", "№ зач. кн.",
            "№ зач. книжки", "№ студенческого билета", "номер студенческого билета", "№ студ. билета",
            "студенческий билет", "личный номер", "табельный номер", "индивидуальный номер", "шифр",
            "студ. билет", "номер студ. билета", "student ID number", "OrgDefinedId", "user ID"),
    NAME("name", "full name", "ФИО", "姓名", "学生姓名", "學生姓名", "全名", "student name", "display name", "полное имя",
            "фамилия, имя, отчество", "фамилия И.О.", "фамилия и имя", "фамилия, имя", "ФИО студента",
            "ФИО обучающегося", "фамилия, имя, отчество студента", "фамилия, имя, отчество обучающегося",
            "фамилия и инициалы", "student", "студент", "обучающийся"),
    SURNAME("surname", "last name", "family name", "фамилия", "姓", "姓氏", "Nachname"),
    GIVEN_NAME("first name", "given name", "forename", "имя", "名", "名字", "Vorname"),
    PATRONYMIC("patronymic", "middle name", "отчество"),
    ROLE("role", "roles", "роль", "роли", "角色"),
    GROUP("group", "группа", "班级", "班級", "groups", "section", "class", "group name", "учебная группа", "группы",
            "№ группы", "номер группы", "академическая группа", "行政班", "行政班级", "班级名称", "专业班级", "班别", "小组",
            "教学班", "sections", "lab section", "lab group", "tutorial group", "Gruppe", "Übungsgruppe"),
    /** Cells were merged, so that an empty one means the group above. */
    MERGED_GROUP,
    EMAIL("email", "почта", "邮箱", "email address", "mail", "электронная почта", "адрес электронной почты",
            "эл. почта", "электронный адрес", "корпоративная почта", "电子邮件", "电子邮件地址", "电子邮箱", "邮箱地址",
            "邮件", "email地址", "電子郵件", "電子郵件信箱", "電子信箱", "郵箱", "E-Mail-Adresse"),
    IGNORED;

    private final List<String> titles;

    RosterField(String... titles) {
        this.titles = Stream.of(titles).map(RosterField::folded).toList();
    }

    static RosterField titled(String title) {
        String folded = folded(title);
        return Stream.of(values()).filter(field -> field.titles.contains(folded)).findFirst().orElse(IGNORED);
    }

    /** The lower, the surer it is that this title means this field. */
    int rankOf(String title) {
        return titles.indexOf(folded(title));
    }

    /** Both ways to give a group are one field, of which a roster has one column. */
    RosterField plain() {
        return this == MERGED_GROUP ? GROUP : this;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Without case, spaces, punctuation, a remark in brackets, or the words with which a questionnaire asks. */
    private static String folded(String title) {
        return Person.key(title).replace('ё', 'е').replace("#", " no")
                .replaceFirst("^((what is |enter )?your |ваш[аеи]? |укажите |[你您]的|请填写)+", "")
                .replaceAll("(?<=.)\\(.*\\)|[^\\p{L}\\p{N}]", "");
    }
}
