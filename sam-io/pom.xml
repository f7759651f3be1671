<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-io</artifactId>
  <description>Data files, model.cfg, model.yaml and result folders.</description>

  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-api</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-report</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.dataformat</groupId><artifactId>jackson-dataformat-yaml</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId></dependency>
    <dependency><groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId></dependency>
    <dependency><groupId>org.tukaani</groupId><artifactId>xz</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-core</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-splines</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-predvar</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-plugins-example</artifactId><scope>test</scope></dependency>
    <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
