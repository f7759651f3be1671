<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-integration</artifactId>
  <description>Tests of the modules together, and of plugins built outside the project. It has no code of its own.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-splines</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-predvar</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-plugins-example</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-io</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-forecast</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-diagnostics</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
