<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="houses" tilewidth="80" tileheight="64" tilecount="4" columns="4">
 <image source="houses.png" width="320" height="64"/>
 <tile id="0">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="30" height="34"/>
   <object id="2" x="47" y="28" width="30" height="34"/>
   <object id="3" x="33" y="28" width="14" height="24"/>
  </objectgroup>
 </tile>
 <tile id="1">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="28" width="30" height="34"/>
   <object id="2" x="47" y="28" width="30" height="34"/>
   <object id="3" x="33" y="28" width="14" height="24"/>
  </objectgroup>
 </tile>
 <tile id="2">
  <objectgroup draworder="index" id="2">
   <object id="1" x="11" y="28" width="58" height="34"/>
  </objectgroup>
 </tile>
 <tile id="3">
  <objectgroup draworder="index" id="2">
   <object id="1" x="11" y="28" width="58" height="34"/>
  </objectgroup>
 </tile>
</tileset>
