<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-cli</artifactId>
  <description>The commands.</description>

  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-core</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-forecast</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-diagnostics</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-mse</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-multistock</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-io</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-splines</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-predvar</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-plugins-example</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
    <dependency><groupId>ch.qos.logback</groupId><artifactId>logback-classic</artifactId></dependency>
    <dependency><groupId>org.seleniumhq.selenium</groupId><artifactId>selenium-chrome-driver</artifactId><version>4.53.0</version><scope>test</scope></dependency>
    <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><scope>test</scope></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><forkCount>2</forkCount></configuration>
      </plugin>
    </plugins>
  </build>
</project>
