<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.markupfx</groupId>
    <artifactId>markupfx-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>markup-spelling</artifactId>
  <name>MarkupFX spelling</name>
  <description>Spell checking with Hunspell dictionaries, and one for US English</description>

  <dependencies>
    <dependency>
      <groupId>org.markupfx</groupId>
      <artifactId>markup-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-analysis-common</artifactId>
      <version>${lucene.version}</version>
    </dependency>
    <dependency>
      <groupId>org.markupfx</groupId>
      <artifactId>markup-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>node_modules/dictionary-en</directory>
        <targetPath>org/markupfx/spelling/en-US</targetPath>
        <includes>
          <include>index.aff</include>
          <include>index.dic</include>
          <include>license</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>dictionary</id>
            <phase>initialize</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>npm</executable>
              <commandlineArgs>ci --ignore-scripts --no-audit --no-fund --prefer-offline</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Jars that are too old, for the tests of their refusal. A build without tests does not fetch them. -->
    <profile>
      <id>old-jars</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>old-jars</id>
                <phase>generate-test-resources</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <skip>${skipTests}</skip>
                  <outputDirectory>${project.build.directory}/old-jars</outputDirectory>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.apache.lucene</groupId>
                      <artifactId>lucene-core</artifactId>
                      <version>8.11.2</version>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.apache.lucene</groupId>
                      <artifactId>lucene-analysis-common</artifactId>
                      <version>9.8.0</version>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
