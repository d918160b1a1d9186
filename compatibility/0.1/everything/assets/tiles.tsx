<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="tiles" tilewidth="16" tileheight="16" tilecount="8" columns="8">
 <image source="tiles.png" width="128" height="16"/>
 <tile id="0" type="rock"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="1"><objectgroup><object id="1" x="0" y="16"><polygon points="0,0 16,-16 16,0"/></object></objectgroup></tile>
 <tile id="2"><properties><property name="oneWay" type="bool" value="true"/></properties></tile>
 <tile id="3"><properties><property name="ladder" type="bool" value="true"/></properties></tile>
 <tile id="4" type="coin"/>
 <tile id="5" type="water"><properties><property name="depth" type="int" value="3"/></properties></tile>
 <tile id="6" type="hero">
  <properties><property name="name" value="walk"/></properties>
  <animation><frame tileid="6" duration="100"/><frame tileid="7" duration="150"/></animation>
 </tile>
</tileset>
