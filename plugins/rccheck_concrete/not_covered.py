"""What rccheck leaves to the engineer in any concrete member. Each kind adds its own."""

from rccheck import Text

NOT_COVERED = (
    Text("anchorage and laps", "ระยะฝังและการต่อทาบ"),
    Text("crack width and skin steel", "ความกว้างรอยร้าวและเหล็กผิวข้าง"),
    Text("integrity and hanger steel", "เหล็กเสริมเพื่อความมั่นคงและเหล็กแขวน"),
    Text("aggregate size", "ขนาดมวลรวม"),
    Text("lightweight concrete", "คอนกรีตมวลเบา"),
    Text("fire", "การทนไฟ"),
    Text("seismic detailing", "รายละเอียดต้านแผ่นดินไหว"),
    Text("wind and earthquake, other than through factored actions", "แรงลมและแผ่นดินไหว นอกจากที่รวมไว้ในแรงประลัย"),
)
