<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="slash" tilewidth="32" tileheight="32" tilecount="3" columns="3">
 <image source="slash.png" width="96" height="32"/>
 <tile id="0" type="slash">
  <animation>
   <frame tileid="0" duration="50"/>
   <frame tileid="1" duration="70"/>
   <frame tileid="2" duration="80"/>
  </animation>
 </tile>
</tileset>
