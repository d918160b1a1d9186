<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" tiledversion="1.8.2" name="props" tilewidth="48" tileheight="45" tilecount="5" columns="0">
 <grid orientation="orthogonal" width="1" height="1"/>
 <tile id="0">
  <image width="40" height="45" source="props/oak.png"/>
 </tile>
 <tile id="1">
  <image width="40" height="45" source="props/maple.png"/>
 </tile>
 <tile id="2">
  <image width="32" height="45" source="props/pine.png"/>
 </tile>
 <tile id="3">
  <image width="32" height="12" source="props/shrub.png"/>
 </tile>
 <tile id="4" type="moving_platform">
  <properties>
   <property name="oneWay" type="bool" value="true"/>
  </properties>
  <image width="48" height="8" source="props/raft.png"/>
 </tile>
</tileset>
