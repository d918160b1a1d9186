<?xml version="1.0" encoding="UTF-8"?>
<!-- The tilewright command, ready to run, for those who have Java and no Maven. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>command</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>${project.basedir}/../tilewright</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.basedir}/../tilewright.cmd</source>
    </file>
    <file>
      <source>${project.build.directory}/tilewright.jar</source>
    </file>
    <file>
      <source>${project.basedir}/../core/target/classes/dev/tilewright/render/text/LICENSE</source>
      <destName>licenses/DejaVu.txt</destName>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/src/main/resources/META-INF/tilewright-licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
