<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-forecast</artifactId>
  <description>Forecasts, reference points and advice.</description>

  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-core</artifactId></dependency>
  </dependencies>
</project>
