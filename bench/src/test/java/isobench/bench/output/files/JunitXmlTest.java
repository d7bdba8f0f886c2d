package isobench.bench.output.files;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.output.files.JunitXml.Ending;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class JunitXmlTest {
  @TempDir Path folder;

  private Element parsed(JunitXml xml) throws Exception {
    Path file = folder.resolve("new/folder/results.xml");
    xml.write(file);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  @Test
  void countsEachEnding() throws Exception {
    Element root =
        parsed(
            new JunitXml()
                .add("a", "one", 0.5, Ending.PASSED, "", "fine")
                .add("b", "two", 1, Ending.FAILURE, "too far", "")
                .add("a", "three", 0.25, Ending.FAILURE, "too late", "")
                .add("b", "four", 0, Ending.ERROR, "no controller", ""));
    assertThat(root.getElementsByTagName("testsuite").getLength()).isEqualTo(2);
    assertThat(root.getAttribute("tests")).isEqualTo("4");
    assertThat(root.getAttribute("failures")).isEqualTo("2");
    assertThat(root.getAttribute("errors")).isEqualTo("1");
    assertThat(root.getAttribute("skipped")).isEqualTo("0");
    assertThat(root.getAttribute("time")).isEqualTo("1.750");
  }

  @Test
  void anyTextStaysText() throws Exception {
    String legal = "</testcase>\"'&amp; ]]> %s\n\té 🛩";
    String hostile = legal + "\0\u001b\uD800\uFFFF";
    String expected = legal + "\uFFFD".repeat(4);
    Element root = parsed(new JunitXml().add(hostile, hostile, 0, Ending.ERROR, hostile, hostile));
    Element testcase = (Element) root.getElementsByTagName("testcase").item(0);
    assertThat(testcase.getAttribute("classname")).isEqualTo(expected);
    assertThat(testcase.getAttribute("name")).isEqualTo(expected);
    assertThat(((Element) testcase.getFirstChild()).getAttribute("message")).isEqualTo(expected);
    assertThat(testcase.getTextContent()).isEqualTo(expected);
  }
}
