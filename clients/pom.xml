<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- Only for the versions of Jackson and the plugins. The clients do not use Spring. -->
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>org.bierlab</groupId>
  <artifactId>bierlab-clients</artifactId>
  <version>1.0.0</version>
  <name>Bierlab clients</name>
  <description>A Java and a Python client, generated from docs/openapi.json</description>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jsr310</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.annotation</groupId>
      <artifactId>jakarta.annotation-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.openapitools</groupId>
        <artifactId>openapi-generator-maven-plugin</artifactId>
        <version>7.27.0</version>
        <configuration>
          <inputSpec>${project.basedir}/../docs/openapi.json</inputSpec>
          <generateApiTests>false</generateApiTests>
          <generateApiDocumentation>false</generateApiDocumentation>
          <generateModelTests>false</generateModelTests>
          <generateModelDocumentation>false</generateModelDocumentation>
        </configuration>
        <executions>
          <execution>
            <id>java</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <generatorName>java</generatorName>
              <library>native</library>
              <output>${project.build.directory}/java</output>
              <invokerPackage>org.bierlab.client</invokerPackage>
              <apiPackage>org.bierlab.client.api</apiPackage>
              <modelPackage>org.bierlab.client.model</modelPackage>
              <configOptions>
                <openApiNullable>false</openApiNullable>
                <useJakartaEe>true</useJakartaEe>
                <useOneOfDiscriminatorLookup>true</useOneOfDiscriminatorLookup>
                <!-- An unset list must be left out of a request, and not sent as an empty one. -->
                <containerDefaultToNull>true</containerDefaultToNull>
              </configOptions>
            </configuration>
          </execution>
          <execution>
            <id>python</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <generatorName>python-pydantic-v1</generatorName>
              <output>${project.build.directory}/python</output>
              <packageName>bierlab_client</packageName>
              <addCompileSourceRoot>false</addCompileSourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
