<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.markupfx</groupId>
    <artifactId>markupfx-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>markup-viewer</artifactId>
  <name>MarkupFX viewer</name>
  <description>Shows HTML and Markdown with ordinary JavaFX nodes, and no WebView</description>

  <dependencies>
    <dependency>
      <groupId>org.markupfx</groupId>
      <artifactId>markup-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
      <version>${javafx.version}</version>
    </dependency>
    <!-- The tests compare with the editor. This also has markup-js built first, whose emoji are packed below. -->
    <dependency>
      <groupId>org.markupfx</groupId>
      <artifactId>markup-fx</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.markupfx</groupId>
      <artifactId>markup-fx</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.markupfx</groupId>
      <artifactId>markup-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <!-- When this module is tested alone, the editor's installed POM would bring the default version. -->
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-web</artifactId>
      <version>${javafx.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-core</artifactId>
      <version>4.0.18</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>${logback.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.mkpaz</groupId>
      <artifactId>atlantafx-base</artifactId>
      <version>2.0.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${root.directory}/markup-js/target/generated-resources/org/markupfx/js</directory>
        <targetPath>org/markupfx/viewer/emoji</targetPath>
        <includes>
          <include>emoji-*.txt</include>
        </includes>
        <excludes>
          <exclude>emoji-names.txt</exclude>
        </excludes>
      </resource>
    </resources>
  </build>

  <profiles>
    <!-- This is the last module that is published, so all are staged by now. -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <version>3.8.0</version>
            <executions>
              <execution>
                <phase>deploy</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>${root.directory}/config/bundle.xml</descriptor>
                  </descriptors>
                  <outputDirectory>${root.directory}/target</outputDirectory>
                  <finalName>markupfx-${project.version}</finalName>
                  <attach>false</attach>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
