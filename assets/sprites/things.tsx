<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="things" tilewidth="16" tileheight="16" tilecount="32" columns="8">
 <image source="things.png" width="128" height="64"/>
 <tile id="0" type="coin">
  <properties>
   <property name="lightColor" type="color" value="#ffa08030"/>
   <property name="lightRadius" type="float" value="16"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="3" width="10" height="11"/>
  </objectgroup>
  <animation>
   <frame tileid="0" duration="130"/>
   <frame tileid="1" duration="130"/>
   <frame tileid="2" duration="130"/>
   <frame tileid="3" duration="130"/>
  </animation>
 </tile>
 <tile id="4" type="heart">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="3" width="10" height="11"/>
  </objectgroup>
  <animation>
   <frame tileid="4" duration="350"/>
   <frame tileid="5" duration="350"/>
  </animation>
 </tile>
 <tile id="6" type="key">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="3" width="10" height="11"/>
  </objectgroup>
  <animation>
   <frame tileid="6" duration="350"/>
   <frame tileid="7" duration="350"/>
  </animation>
 </tile>
 <tile id="8" type="ember">
  <properties>
   <property name="lightColor" type="color" value="#ffff9040"/>
   <property name="lightFlicker" type="float" value="0.3"/>
   <property name="lightRadius" type="float" value="90"/>
   <property name="lit" type="bool" value="false"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="3" width="10" height="11"/>
  </objectgroup>
  <animation>
   <frame tileid="8" duration="120"/>
   <frame tileid="9" duration="120"/>
   <frame tileid="10" duration="120"/>
  </animation>
 </tile>
 <tile id="11" type="torch">
  <properties>
   <property name="lightColor" type="color" value="#ffff9c44"/>
   <property name="lightFlicker" type="float" value="0.4"/>
   <property name="lightRadius" type="float" value="84"/>
   <property name="lightShadows" type="bool" value="true"/>
   <property name="lightStrength" type="float" value="2.6"/>
   <property name="lit" type="bool" value="false"/>
  </properties>
  <animation>
   <frame tileid="11" duration="140"/>
   <frame tileid="12" duration="140"/>
   <frame tileid="13" duration="140"/>
  </animation>
 </tile>
 <tile id="14" type="chest">
  <properties>
   <property name="lightColor" type="color" value="#ffb09058"/>
   <property name="lightRadius" type="float" value="30"/>
   <property name="name" value="shut"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="6" width="14" height="9"/>
  </objectgroup>
 </tile>
 <tile id="15" type="chest">
  <properties>
   <property name="name" value="open"/>
  </properties>
 </tile>
 <tile id="16" type="lever">
  <properties>
   <property name="name" value="off"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="8" width="12" height="7"/>
  </objectgroup>
 </tile>
 <tile id="17" type="lever">
  <properties>
   <property name="name" value="on"/>
  </properties>
 </tile>
 <tile id="18" type="locked_door">
  <properties>
   <property name="lightColor" type="color" value="#ffb09058"/>
   <property name="lightRadius" type="float" value="30"/>
  </properties>
 </tile>
 <tile id="19" type="spikes">
  <properties>
   <property name="name" value="down"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="2" width="12" height="12"/>
  </objectgroup>
 </tile>
 <tile id="20" type="spikes">
  <properties>
   <property name="name" value="ready"/>
  </properties>
 </tile>
 <tile id="21" type="spikes">
  <properties>
   <property name="name" value="up"/>
  </properties>
 </tile>
 <tile id="22" type="bush">
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="3" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="23" type="pot">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="6" width="12" height="9"/>
  </objectgroup>
 </tile>
 <tile id="24" type="sign">
  <properties>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="9" width="10" height="6"/>
  </objectgroup>
 </tile>
 <tile id="25">
  <properties>
   <property name="name" value="heart_full"/>
  </properties>
 </tile>
 <tile id="26">
  <properties>
   <property name="name" value="heart_empty"/>
  </properties>
 </tile>
 <tile id="27">
  <properties>
   <property name="name" value="coin_icon"/>
  </properties>
 </tile>
 <tile id="28">
  <properties>
   <property name="name" value="key_icon"/>
  </properties>
 </tile>
 <tile id="29">
  <properties>
   <property name="name" value="talk"/>
  </properties>
 </tile>
 <tile id="30">
  <properties>
   <property name="lightColor" type="color" value="#ffd87828"/>
   <property name="lightFlicker" type="float" value="0.2"/>
   <property name="lightRadius" type="float" value="56"/>
   <property name="lightShadows" type="bool" value="true"/>
   <property name="lightStrength" type="float" value="1"/>
   <property name="lit" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="31">
  <properties>
   <property name="lightColor" type="color" value="#fff08430"/>
   <property name="lightFlicker" type="float" value="0.2"/>
   <property name="lightRadius" type="float" value="44"/>
   <property name="lightShadows" type="bool" value="true"/>
   <property name="lightStrength" type="float" value="1.3"/>
   <property name="lit" type="bool" value="false"/>
  </properties>
 </tile>
</tileset>
