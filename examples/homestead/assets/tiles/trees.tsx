<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="trees" tilewidth="40" tileheight="48" tilecount="6" columns="6">
 <image source="trees.png" width="240" height="48"/>
 <tile id="0">
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="38" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="1">
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="38" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="2">
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="38" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="3">
  <objectgroup draworder="index" id="2">
   <object id="1" x="14" y="38" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="4">
  <objectgroup draworder="index" id="2">
   <object id="1" x="15" y="38" width="10" height="8"/>
  </objectgroup>
 </tile>
 <tile id="5">
  <objectgroup draworder="index" id="2">
   <object id="1" x="13" y="37" width="14" height="10"/>
  </objectgroup>
 </tile>
</tileset>
