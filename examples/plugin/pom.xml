<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>mine</groupId>
  <artifactId>my-plugin</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-api</artifactId><version>0.1.0</version><scope>provided</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-testkit</artifactId><version>0.1.0</version><scope>test</scope></dependency>
  </dependencies>
  <build>
    <plugins>
      <!-- Maven 3.8's default versions know neither Java 17 nor this JUnit. -->
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
      <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>
    </plugins>
  </build>
</project>
