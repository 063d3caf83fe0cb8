<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder><pattern>%level %msg%n</pattern></encoder>
  </appender>
  <!-- It reports on its font cache, and on standard fonts that no PDF uses. -->
  <logger name="org.apache.pdfbox.pdmodel.font" level="ERROR"/>
  <root level="INFO"><appender-ref ref="console"/></root>
</configuration>
