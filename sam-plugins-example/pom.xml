<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-plugins-example</artifactId>
  <description>One small plugin of each kind, as an outsider would write it.</description>

  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-api</artifactId></dependency>
  </dependencies>
</project>
