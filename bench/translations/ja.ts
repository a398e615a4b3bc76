<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>panelbench</name>
    <message>
      <source>(The figures are those of {panel}.)</source>
      <translation>(数値は {panel} のものです。)</translation>
    </message>
    <message>
      <source>(retest)</source>
      <translation>(再試験)</translation>
    </message>
    <message>
      <source>95 % half-width of |R|</source>
      <translation>|R| の 95 % 区間の半幅</translation>
    </message>
    <message>
      <source>95 % interval (dB)</source>
      <translation>95 % 区間 (dB)</translation>
    </message>
    <message>
      <source>A check of the site did not pass in the run that measured this panel. Mend the site and retest the panel.</source>
      <translation>このパネルの測定時に、サイトの点検が合格していません。サイトを直してから再試験してください。</translation>
    </message>
    <message>
      <source>A comment in {source} lists the columns as {named}, but Touchstone's order, {order}, was assumed. Correct the comment or the columns.</source>
      <translation>{source} のコメントでは列の順序が {named} ですが、Touchstone の順序 {order} とみなしました。コメントか列を修正してください。</translation>
    </message>
    <message>
      <source>A fault is holding the run up. Mend it, then try again.</source>
      <translation>障害のため測定が止まっています。直してから再試行してください。</translation>
    </message>
    <message>
      <source>A fault stopped the run. Every finished sweep is saved.</source>
      <translation>障害のため測定を中止しました。完了した掃引はすべて保存されています。</translation>
    </message>
    <message>
      <source>A name is not valid text.</source>
      <translation>名前に文字として読めない部分があります。</translation>
    </message>
    <message>
      <source>A run is under way</source>
      <translation>測定中です</translation>
    </message>
    <message>
      <source>A run is using the analyser. Finish or abort it first.</source>
      <translation>測定でアナライザを使用中です。先に終了または中止してください。</translation>
    </message>
    <message>
      <source>A run was interrupted</source>
      <translation>中断した測定があります</translation>
    </message>
    <message>
      <source>A time gate removes other echoes. Edge waves are not corrected.</source>
      <translation>時間ゲートで他の反射波を除去する。端部回折波は補正しない。</translation>
    </message>
    <message>
      <source>A wave that never touches the panel changed by {level_db:+.1f} dB and {delay_ps:+.0f} ps between the plate's sweep and the panel's: an antenna has moved, a cable is loose or a setting was changed. Put it right, then measure plate and panel again.</source>
      <translation>パネルを経由しない波が、金属板とパネルの掃引の間に {level_db:+.1f} dB、{delay_ps:+.0f} ps 変化しました。アンテナの移動、ケーブルの緩み、設定の変更が考えられます。直してから金属板とパネルを測り直してください。</translation>
    </message>
    <message>
      <source>Abort</source>
      <translation>中止</translation>
    </message>
    <message>
      <source>Abort  [Esc]</source>
      <translation>中止  [Esc]</translation>
    </message>
    <message>
      <source>Abort the run?</source>
      <translation>測定を中止しますか？</translation>
    </message>
    <message>
      <source>Aborted</source>
      <translation>中止</translation>
    </message>
    <message>
      <source>Above {mhz:.0f} MHz the fins' pitch is over half a wavelength, and the layer model does not hold. Ignore the result there.</source>
      <translation>{mhz:.0f} MHz 以上ではフィンのピッチが半波長を超え、層モデルが成り立ちません。この範囲の結果は使わないでください。</translation>
    </message>
    <message>
      <source>Above {mhz:.0f} MHz the gap is wider than half a wavelength, and carries waves that the model leaves out. Take the result there as a rough guide.</source>
      <translation>{mhz:.0f} MHz 以上では隙間が半波長より広く、モデルに含まれない波が伝わります。この範囲の結果は目安としてください。</translation>
    </message>
    <message>
      <source>Across the joint (m)</source>
      <translation>目地と直角方向 (m)</translation>
    </message>
    <message>
      <source>Add a file</source>
      <translation>ファイルを追加</translation>
    </message>
    <message>
      <source>Add a limit</source>
      <translation>規格値を追加</translation>
    </message>
    <message>
      <source>Add files…</source>
      <translation>ファイルを追加…</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>所在地</translation>
    </message>
    <message>
      <source>After a time gate, edge waves are corrected by a spiral fit to the plate.</source>
      <translation>時間ゲートの後、金属板の軌跡のらせん近似により端部回折波を補正する。</translation>
    </message>
    <message>
      <source>After a time gate, edge waves are removed by harmonic analysis.</source>
      <translation>時間ゲートの後、一般化調和解析により端部回折波を除去する。</translation>
    </message>
    <message>
      <source>Aim antennas</source>
      <translation>アンテナ調整</translation>
    </message>
    <message>
      <source>Aim both antennas at the centre of the first panel, and cover it with the metal plate.</source>
      <translation>両方のアンテナを最初のパネルの中心に向け、パネルを金属板で覆ってください。</translation>
    </message>
    <message>
      <source>Aim both antennas at the centre of the stand, and leave it empty.</source>
      <translation>両方のアンテナを架台の中心に向け、架台には何も載せないでください。</translation>
    </message>
    <message>
      <source>Aim both antennas at the centre of the standard panel, and cover it with the metal plate.</source>
      <translation>両方のアンテナを標準パネルの中心に向け、パネルを金属板で覆ってください。</translation>
    </message>
    <message>
      <source>Aim both horns at the stand at {angle:g}°, with the electric field across the plane of incidence (TE). Lay the metal plate where the board's face will be.</source>
      <translation>両方のホーンを入射角 {angle:g}° で架台に向け、電界を入射面に垂直 (TE) にしてください。ボードの表面の位置に金属板を置いてください。</translation>
    </message>
    <message>
      <source>Aim both horns at the stand at {angle:g}°, with the electric field in the plane of incidence (TM). Lay the metal plate where the board's face will be.</source>
      <translation>両方のホーンを入射角 {angle:g}° で架台に向け、電界を入射面内 (TM) にしてください。ボードの表面の位置に金属板を置いてください。</translation>
    </message>
    <message>
      <source>Air gap behind the face</source>
      <translation>表面材の背後の空気層</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>すべてのファイル</translation>
    </message>
    <message>
      <source>All lots of this product</source>
      <translation>この製品の全ロット</translation>
    </message>
    <message>
      <source>All panels</source>
      <translation>全パネル</translation>
    </message>
    <message>
      <source>All panels at {angle}</source>
      <translation>全パネル ({angle})</translation>
    </message>
    <message>
      <source>Allowed change</source>
      <translation>許容変化量</translation>
    </message>
    <message>
      <source>Allowed deviation</source>
      <translation>許容偏差</translation>
    </message>
    <message>
      <source>Along the joint (m)</source>
      <translation>目地方向 (m)</translation>
    </message>
    <message>
      <source>Amended test report</source>
      <translation>試験成績書 (改訂版)</translation>
    </message>
    <message>
      <source>Analyse files</source>
      <translation>ファイル解析</translation>
    </message>
    <message>
      <source>Analyser</source>
      <translation>アナライザ</translation>
    </message>
    <message>
      <source>Analyser settings</source>
      <translation>アナライザの設定</translation>
    </message>
    <message>
      <source>Analysing…</source>
      <translation>解析中…</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>入射角</translation>
    </message>
    <message>
      <source>Angle (°)</source>
      <translation>入射角 (°)</translation>
    </message>
    <message>
      <source>Angle from the axis (°)</source>
      <translation>軸からの角度 (°)</translation>
    </message>
    <message>
      <source>Angle of incidence</source>
      <translation>入射角</translation>
    </message>
    <message>
      <source>Angle of incidence (°)</source>
      <translation>入射角 (°)</translation>
    </message>
    <message>
      <source>Angles (°)</source>
      <translation>入射角 (°)</translation>
    </message>
    <message>
      <source>Another echo lies inside the gate, at {time_ns:.4g} ns and {level_db:.0f} dB beside the plate's. Clear the stand's surroundings, or subtract a sweep of the empty stand.</source>
      <translation>ゲート内の {time_ns:.4g} ns に別の反射波があります (金属板比 {level_db:.0f} dB)。架台の周囲を片付けるか、空の架台の掃引を差し引いてください。</translation>
    </message>
    <message>
      <source>Another program is writing to them.</source>
      <translation>別のプログラムが記録に書き込んでいます。</translation>
    </message>
    <message>
      <source>Antenna distance (m)</source>
      <translation>アンテナ距離 (m)</translation>
    </message>
    <message>
      <source>Antenna factor</source>
      <translation>アンテナ係数</translation>
    </message>
    <message>
      <source>Antenna factor (dB/m)</source>
      <translation>アンテナ係数 (dB/m)</translation>
    </message>
    <message>
      <source>Antenna factor from site attenuation</source>
      <translation>サイトアッテネーションから求めたアンテナ係数</translation>
    </message>
    <message>
      <source>Antenna factor in free space</source>
      <translation>自由空間のアンテナ係数</translation>
    </message>
    <message>
      <source>Antenna factors</source>
      <translation>アンテナ係数</translation>
    </message>
    <message>
      <source>Antenna tip to panel centre</source>
      <translation>アンテナ先端からパネル中心まで</translation>
    </message>
    <message>
      <source>Antenna tips</source>
      <translation>アンテナ先端</translation>
    </message>
    <message>
      <source>Antennas</source>
      <translation>アンテナ</translation>
    </message>
    <message>
      <source>Antennas tilted down by</source>
      <translation>アンテナの俯角</translation>
    </message>
    <message>
      <source>Antennas to wall (m)</source>
      <translation>壁までの距離 (m)</translation>
    </message>
    <message>
      <source>Any panel at {limit:g} dB</source>
      <translation>{limit:g} dB の任意のパネル</translation>
    </message>
    <message>
      <source>Applies to</source>
      <translation>適用対象</translation>
    </message>
    <message>
      <source>Area of spoiled reception</source>
      <translation>受信障害の面積</translation>
    </message>
    <message>
      <source>As drawn</source>
      <translation>図面どおり</translation>
    </message>
    <message>
      <source>At</source>
      <translation>周波数</translation>
    </message>
    <message>
      <source>At each frequency the worse angle is given.</source>
      <translation>各周波数について、悪いほうの角度の値を示す。</translation>
    </message>
    <message>
      <source>At most (dB)</source>
      <translation>上限 (dB)</translation>
    </message>
    <message>
      <source>At {mhz:.0f} MHz the plate's echo is {loss:.0f} dB below that of an endless plate, which costs as much dynamic range. Use a larger panel, or another distance.</source>
      <translation>{mhz:.0f} MHz で金属板の反射波が無限平板より {loss:.0f} dB 低く、その分ダイナミックレンジが減ります。パネルを大きくするか、距離を変えてください。</translation>
    </message>
    <message>
      <source>Authorisation</source>
      <translation>承認</translation>
    </message>
    <message>
      <source>Authorised by</source>
      <translation>承認者</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>自動</translation>
    </message>
    <message>
      <source>Back  [←]</source>
      <translation>戻る  [←]</translation>
    </message>
    <message>
      <source>Backing depth (m)</source>
      <translation>反射板の深さ (m)</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>帯域</translation>
    </message>
    <message>
      <source>Band of the means</source>
      <translation>平均値の幅</translation>
    </message>
    <message>
      <source>Band under {limit:g} dB</source>
      <translation>{limit:g} dB 以下の帯域</translation>
    </message>
    <message>
      <source>Bare metal</source>
      <translation>金属面</translation>
    </message>
    <message>
      <source>Before, at the worst angle</source>
      <translation>変更前 (最悪の角度)</translation>
    </message>
    <message>
      <source>Behind a gateway the resource must name the GPIB address, as in TCPIP0::192.168.0.10::gpib0,16::INSTR.</source>
      <translation>ゲートウェイ経由では、TCPIP0::192.168.0.10::gpib0,16::INSTR のようにリソースに GPIB アドレスを含めてください。</translation>
    </message>
    <message>
      <source>Best dimensions for {stack}</source>
      <translation>{stack} の最適寸法</translation>
    </message>
    <message>
      <source>Best so far {level}</source>
      <translation>最大値 {level}</translation>
    </message>
    <message>
      <source>Best stack</source>
      <translation>最適な層構成</translation>
    </message>
    <message>
      <source>Between the antennas</source>
      <translation>アンテナ間隔</translation>
    </message>
    <message>
      <source>Beyond ±{tolerance:g} dB</source>
      <translation>±{tolerance:g} dB の範囲外</translation>
    </message>
    <message>
      <source>Board</source>
      <translation>ボード</translation>
    </message>
    <message>
      <source>Board at 45°, by rotation and polarisation</source>
      <translation>ボードの回転角・偏波別測定 (45°)</translation>
    </message>
    <message>
      <source>Board number</source>
      <translation>ボード番号</translation>
    </message>
    <message>
      <source>Board {name} at {angle:g}°</source>
      <translation>ボード {name} ({angle:g}°)</translation>
    </message>
    <message>
      <source>Building</source>
      <translation>建物</translation>
    </message>
    <message>
      <source>Building at (km)</source>
      <translation>建物の位置 (km)</translation>
    </message>
    <message>
      <source>Cables joined</source>
      <translation>ケーブル直結</translation>
    </message>
    <message>
      <source>Calculate</source>
      <translation>計算</translation>
    </message>
    <message>
      <source>Calculating</source>
      <translation>計算中</translation>
    </message>
    <message>
      <source>Calling…</source>
      <translation>接続を確認中…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>キャンセル</translation>
    </message>
    <message>
      <source>Cannot be told from</source>
      <translation>区別できない原因</translation>
    </message>
    <message>
      <source>Carry on  [F7]</source>
      <translation>続ける  [F7]</translation>
    </message>
    <message>
      <source>Cause of the failure: {text}</source>
      <translation>不合格の原因: {text}</translation>
    </message>
    <message>
      <source>Cause: {text}</source>
      <translation>原因: {text}</translation>
    </message>
    <message>
      <source>Chamber</source>
      <translation>電波暗室</translation>
    </message>
    <message>
      <source>Chamber map</source>
      <translation>暗室マップ</translation>
    </message>
    <message>
      <source>Change of level (dB)</source>
      <translation>レベルの変化 (dB)</translation>
    </message>
    <message>
      <source>Change with rotation, {polarisation}</source>
      <translation>回転による変化 ({polarisation})</translation>
    </message>
    <message>
      <source>Changes (mm)</source>
      <translation>寸法の変更 (mm)</translation>
    </message>
    <message>
      <source>Check its USB cable.</source>
      <translation>USB ケーブルを確認してください。</translation>
    </message>
    <message>
      <source>Check that analyser and adapter are on, the LAN cable, and both addresses.</source>
      <translation>アナライザとアダプタの電源、LAN ケーブル、両方のアドレスを確認してください。</translation>
    </message>
    <message>
      <source>Check that analyser and gateway are on, the LAN and GPIB cables, and both addresses.</source>
      <translation>アナライザとゲートウェイの電源、LAN と GPIB のケーブル、両方のアドレスを確認してください。</translation>
    </message>
    <message>
      <source>Check that it is on, its bus cable and its address.</source>
      <translation>電源、バスケーブル、アドレスを確認してください。</translation>
    </message>
    <message>
      <source>Check that the analyser is not waiting for an external trigger, or switch it off and on.</source>
      <translation>アナライザが外部トリガ待ちになっていないか確認するか、電源を入れ直してください。</translation>
    </message>
    <message>
      <source>Check that the analyser is on, its LAN cable and its address.</source>
      <translation>アナライザの電源、LAN ケーブル、アドレスを確認してください。</translation>
    </message>
    <message>
      <source>Check that the analyser is on, its address and port, and that its socket server is on.</source>
      <translation>アナライザの電源、アドレスとポート、ソケットサーバーが有効であることを確認してください。</translation>
    </message>
    <message>
      <source>Check that the analyser is on, its address, and that its HiSLIP server is on.</source>
      <translation>アナライザの電源、アドレス、HiSLIP サーバーが有効であることを確認してください。</translation>
    </message>
    <message>
      <source>Check that the analyser is on, its cable and the resource string.</source>
      <translation>アナライザの電源、ケーブル、リソース文字列を確認してください。</translation>
    </message>
    <message>
      <source>Check that the analyser is on, the USB cable, the serial port's name and your right to use it, and the GPIB address.</source>
      <translation>アナライザの電源、USB ケーブル、シリアルポートの名前と使用権限、GPIB アドレスを確認してください。</translation>
    </message>
    <message>
      <source>Check that the folder may be written to, or choose another with --data.</source>
      <translation>フォルダに書き込めるか確認するか、--data で別のフォルダを指定してください。</translation>
    </message>
    <message>
      <source>Check the GPIB address too.</source>
      <translation>GPIB アドレスも確認してください。</translation>
    </message>
    <message>
      <source>Check the GPIB cable and address, that the analyser is set to TALKER/LISTENER, and that the card's driver is installed.</source>
      <translation>GPIB のケーブルとアドレス、アナライザが TALKER/LISTENER に設定されていること、ボードのドライバが入っていることを確認してください。</translation>
    </message>
    <message>
      <source>Check the RF cables and the bus cable.</source>
      <translation>RF ケーブルとバスケーブルを確認してください。</translation>
    </message>
    <message>
      <source>Check the analyser's R-channel jumper and raise the source power.</source>
      <translation>アナライザの R チャネルのジャンパを確認し、出力を上げてください。</translation>
    </message>
    <message>
      <source>Check the analyser's reference input, and let it warm up.</source>
      <translation>アナライザの基準入力を確認し、ウォームアップしてください。</translation>
    </message>
    <message>
      <source>Check the bus cable and any adapter or gateway, or try another link.</source>
      <translation>バスケーブルとアダプタやゲートウェイを確認するか、別の接続方式を試してください。</translation>
    </message>
    <message>
      <source>Check the bus cable, and close any other program that uses the analyser.</source>
      <translation>バスケーブルを確認し、アナライザを使っている他のプログラムを終了してください。</translation>
    </message>
    <message>
      <source>Check the bus cable, close any other program that uses it, or switch it off and on.</source>
      <translation>バスケーブルを確認し、アナライザを使っている他のプログラムを終了するか、電源を入れ直してください。</translation>
    </message>
    <message>
      <source>Check the standard panel</source>
      <translation>標準パネルの点検</translation>
    </message>
    <message>
      <source>Choose a file</source>
      <translation>ファイルの選択</translation>
    </message>
    <message>
      <source>Choose a specification to get a verdict.</source>
      <translation>規格を選ぶと合否を判定します。</translation>
    </message>
    <message>
      <source>Choose files</source>
      <translation>ファイルの選択</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>参照…</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>クリア</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>閉じる</translation>
    </message>
    <message>
      <source>Close  [Enter]</source>
      <translation>閉じる  [Enter]</translation>
    </message>
    <message>
      <source>Close replay  [Esc]</source>
      <translation>再生を終了  [Esc]</translation>
    </message>
    <message>
      <source>Compared down to</source>
      <translation>比較の下限</translation>
    </message>
    <message>
      <source>Comparison of floor absorber layouts</source>
      <translation>床面吸収体の配置の比較</translation>
    </message>
    <message>
      <source>Complex plane</source>
      <translation>複素平面</translation>
    </message>
    <message>
      <source>Computed leakage through a joint</source>
      <translation>目地からの漏洩の計算値</translation>
    </message>
    <message>
      <source>Computed reflection of {stack}</source>
      <translation>{stack} の反射量の計算値</translation>
    </message>
    <message>
      <source>Condition of the items</source>
      <translation>試験品の状態</translation>
    </message>
    <message>
      <source>Condition of the panels</source>
      <translation>パネルの状態</translation>
    </message>
    <message>
      <source>Connect an analyser</source>
      <translation>アナライザの接続</translation>
    </message>
    <message>
      <source>Connecting to the analyser…</source>
      <translation>アナライザに接続しています…</translation>
    </message>
    <message>
      <source>Connect…</source>
      <translation>接続…</translation>
    </message>
    <message>
      <source>Control chart</source>
      <translation>管理図</translation>
    </message>
    <message>
      <source>Control limits</source>
      <translation>管理限界</translation>
    </message>
    <message>
      <source>Control limits need {count} panels.</source>
      <translation>管理限界の計算にはパネルが {count} 枚必要です。</translation>
    </message>
    <message>
      <source>Core thickness</source>
      <translation>芯材の厚さ</translation>
    </message>
    <message>
      <source>Correction</source>
      <translation>補正の比較</translation>
    </message>
    <message>
      <source>Cover the panel on the stand with the metal plate.</source>
      <translation>架台のパネルを金属板で覆ってください。</translation>
    </message>
    <message>
      <source>Curves</source>
      <translation>特性曲線</translation>
    </message>
    <message>
      <source>Customer</source>
      <translation>顧客</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>ダーク</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>日付</translation>
    </message>
    <message>
      <source>Date of issue</source>
      <translation>発行日</translation>
    </message>
    <message>
      <source>Date of test</source>
      <translation>試験日</translation>
    </message>
    <message>
      <source>Days from today</source>
      <translation>今日からの日数</translation>
    </message>
    <message>
      <source>Decision rule</source>
      <translation>判定ルール</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>既定</translation>
    </message>
    <message>
      <source>Default: {name}</source>
      <translation>既定: {name}</translation>
    </message>
    <message>
      <source>Departure</source>
      <translation>偏差</translation>
    </message>
    <message>
      <source>Departure (dB)</source>
      <translation>偏差 (dB)</translation>
    </message>
    <message>
      <source>Departure from the ideal site</source>
      <translation>理想サイトからの偏差</translation>
    </message>
    <message>
      <source>Departure from the statistical gate</source>
      <translation>統計的ゲートとの差</translation>
    </message>
    <message>
      <source>Departure from {stack}</source>
      <translation>{stack} からのずれ</translation>
    </message>
    <message>
      <source>Departures from the method</source>
      <translation>試験方法からの逸脱</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>設計値</translation>
    </message>
    <message>
      <source>Deviation from theory</source>
      <translation>理論値からの偏差</translation>
    </message>
    <message>
      <source>Diameter (m)</source>
      <translation>直径 (m)</translation>
    </message>
    <message>
      <source>Difference (dB)</source>
      <translation>差 (dB)</translation>
    </message>
    <message>
      <source>Dipole</source>
      <translation>ダイポール</translation>
    </message>
    <message>
      <source>Direct</source>
      <translation>直接波</translation>
    </message>
    <message>
      <source>Direct wave</source>
      <translation>直接波</translation>
    </message>
    <message>
      <source>Distance from the panel's centre (m)</source>
      <translation>パネル中心からの距離 (m)</translation>
    </message>
    <message>
      <source>Drift</source>
      <translation>ドリフト</translation>
    </message>
    <message>
      <source>Drop the plate's file and the panel's file on this window.</source>
      <translation>金属板とパネルのファイルをこの画面にドロップしてください。</translation>
    </message>
    <message>
      <source>E beamwidth (°)</source>
      <translation>E 面ビーム幅 (°)</translation>
    </message>
    <message>
      <source>Each panel</source>
      <translation>各パネル</translation>
    </message>
    <message>
      <source>Each panel, at most</source>
      <translation>各パネルの上限</translation>
    </message>
    <message>
      <source>Each scan at its worst frequency</source>
      <translation>各スキャンの最悪周波数での値</translation>
    </message>
    <message>
      <source>Earlier attempts</source>
      <translation>以前の試験</translation>
    </message>
    <message>
      <source>Earlier panels</source>
      <translation>測定済みパネル</translation>
    </message>
    <message>
      <source>Echo</source>
      <translation>反射波</translation>
    </message>
    <message>
      <source>Echo above the tolerable level (dB)</source>
      <translation>許容レベルを超える反射波 (dB)</translation>
    </message>
    <message>
      <source>Echo delay</source>
      <translation>反射波の遅延</translation>
    </message>
    <message>
      <source>Echo level</source>
      <translation>反射波のレベル</translation>
    </message>
    <message>
      <source>Edge error of a plain gate</source>
      <translation>ゲートのみの場合の端部誤差</translation>
    </message>
    <message>
      <source>Edge wave over specular wave, P</source>
      <translation>鏡面反射波に対する端部回折波の比 P</translation>
    </message>
    <message>
      <source>Edge waves</source>
      <translation>端部回折波</translation>
    </message>
    <message>
      <source>Edges</source>
      <translation>端部</translation>
    </message>
    <message>
      <source>Edit…</source>
      <translation>編集…</translation>
    </message>
    <message>
      <source>Empty stand</source>
      <translation>空の架台</translation>
    </message>
    <message>
      <source>End of report</source>
      <translation>以上</translation>
    </message>
    <message>
      <source>Engineering</source>
      <translation>設計・評価</translation>
    </message>
    <message>
      <source>Enter cause…</source>
      <translation>原因を入力…</translation>
    </message>
    <message>
      <source>Enter the moisture of panel {panel}, in percent.</source>
      <translation>パネル {panel} の含水率をパーセントで入力してください。</translation>
    </message>
    <message>
      <source>Err is {err:.2f}, and about 0.1 is good: the edge waves do not form an even spiral. Change the panel's width or the distance, or use the model method.</source>
      <translation>Err は {err:.2f} です (良好な値は 0.1 程度)。端部回折波が整ったらせんになりません。パネルの幅か距離を変えるか、モデル法を使ってください。</translation>
    </message>
    <message>
      <source>Err of the edge spiral</source>
      <translation>端部回折波のらせんの Err</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>内容</translation>
    </message>
    <message>
      <source>Every finished sweep is saved, and the run can be resumed later.</source>
      <translation>完了した掃引はすべて保存されており、測定は後で再開できます。</translation>
    </message>
    <message>
      <source>Expected yield under {spec}</source>
      <translation>{spec} での予想歩留まり</translation>
    </message>
    <message>
      <source>Exporting…</source>
      <translation>書き出し中…</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>書き出し…</translation>
    </message>
    <message>
      <source>FAIL</source>
      <translation>不合格</translation>
    </message>
    <message>
      <source>Face height (m)</source>
      <translation>表面の高さ (m)</translation>
    </message>
    <message>
      <source>Face the antennas to each other, 3.5 m apart from tip to tip.</source>
      <translation>アンテナを向かい合わせ、先端の間隔を 3.5 m にしてください。</translation>
    </message>
    <message>
      <source>Face the antennas to each other, tip to tip, at the through distance.</source>
      <translation>アンテナを向かい合わせ、先端の間隔をスルー距離に合わせてください。</translation>
    </message>
    <message>
      <source>Face thickness</source>
      <translation>表面材の厚さ</translation>
    </message>
    <message>
      <source>Factory inspection at 32.5°</source>
      <translation>工場検査 (32.5°)</translation>
    </message>
    <message>
      <source>Failed. No cause has been entered.</source>
      <translation>不合格。原因は未入力。</translation>
    </message>
    <message>
      <source>Fault</source>
      <translation>障害</translation>
    </message>
    <message>
      <source>Feasible region, under {limit:g} dB</source>
      <translation>{limit:g} dB 以下となる領域</translation>
    </message>
    <message>
      <source>Field relative to broadside (dB)</source>
      <translation>正面方向に対する電界 (dB)</translation>
    </message>
    <message>
      <source>Fill (fin width over pitch)</source>
      <translation>充填率 (フィン幅 / ピッチ)</translation>
    </message>
    <message>
      <source>Fill in the form, and press Calculate.</source>
      <translation>条件を入力して「計算」を押してください。</translation>
    </message>
    <message>
      <source>Fin depth</source>
      <translation>フィンの奥行き</translation>
    </message>
    <message>
      <source>Fin depth (mm)</source>
      <translation>フィンの奥行き (mm)</translation>
    </message>
    <message>
      <source>Fin pitch</source>
      <translation>フィンのピッチ</translation>
    </message>
    <message>
      <source>Fin width</source>
      <translation>フィンの幅</translation>
    </message>
    <message>
      <source>Find a cause</source>
      <translation>原因推定</translation>
    </message>
    <message>
      <source>Find the gate again</source>
      <translation>ゲートを自動に戻す</translation>
    </message>
    <message>
      <source>Finish or abort it first.</source>
      <translation>先に終了または中止してください。</translation>
    </message>
    <message>
      <source>Finished</source>
      <translation>完了</translation>
    </message>
    <message>
      <source>Floor absorber layouts</source>
      <translation>床面吸収体の配置</translation>
    </message>
    <message>
      <source>Floor layout {name}, with {length:g} × {width:g} m of absorber midway: set the receiver at {height:.3g} m. Both antennas are horizontal and {range:g} m apart, the transmitter at {sender:g} m.</source>
      <translation>床面配置 {name} (中間に {length:g} × {width:g} m の吸収体): 受信アンテナを高さ {height:.3g} m にしてください。両アンテナは水平偏波、間隔 {range:g} m、送信アンテナの高さは {sender:g} m です。</translation>
    </message>
    <message>
      <source>Floor layout {name}, with {length:g} × {width:g} m of absorber midway: set the receiver at {height:.3g} m. Both antennas are vertical and {range:g} m apart, the transmitter at {sender:g} m.</source>
      <translation>床面配置 {name} (中間に {length:g} × {width:g} m の吸収体): 受信アンテナを高さ {height:.3g} m にしてください。両アンテナは垂直偏波、間隔 {range:g} m、送信アンテナの高さは {sender:g} m です。</translation>
    </message>
    <message>
      <source>Free (mm)</source>
      <translation>可変寸法 (mm)</translation>
    </message>
    <message>
      <source>Free some space on it, then try again.</source>
      <translation>空き容量を増やしてから再試行してください。</translation>
    </message>
    <message>
      <source>Free some space or choose another folder.</source>
      <translation>空き容量を増やすか、別のフォルダを選んでください。</translation>
    </message>
    <message>
      <source>Free space</source>
      <translation>自由空間</translation>
    </message>
    <message>
      <source>Frequency</source>
      <translation>周波数</translation>
    </message>
    <message>
      <source>Frequency (GHz)</source>
      <translation>周波数 (GHz)</translation>
    </message>
    <message>
      <source>Frequency (MHz)</source>
      <translation>周波数 (MHz)</translation>
    </message>
    <message>
      <source>From (MHz)</source>
      <translation>開始 (MHz)</translation>
    </message>
    <message>
      <source>From site attenuation</source>
      <translation>サイトアッテネーションから</translation>
    </message>
    <message>
      <source>From the front wall, x (m)</source>
      <translation>前壁からの距離 x (m)</translation>
    </message>
    <message>
      <source>From the left wall, y (m)</source>
      <translation>左壁からの距離 y (m)</translation>
    </message>
    <message>
      <source>From the site attenuation measured between two antennas.</source>
      <translation>2 本のアンテナ間で測定したサイトアッテネーションから求めます。</translation>
    </message>
    <message>
      <source>From {frequency:g} MHz the sphere is not small beside the wavelength, and its pattern departs from a short dipole's by more than {limit:g} dB. Allow for that there, or use a smaller sphere.</source>
      <translation>{frequency:g} MHz 以上では球が波長に比べて小さくなく、指向性が微小ダイポールから {limit:g} dB を超えてずれます。その分を見込むか、小さい球を使ってください。</translation>
    </message>
    <message>
      <source>GPIB address</source>
      <translation>GPIB アドレス</translation>
    </message>
    <message>
      <source>GPIB card</source>
      <translation>GPIB ボード</translation>
    </message>
    <message>
      <source>Gap (mm)</source>
      <translation>隙間 (mm)</translation>
    </message>
    <message>
      <source>Gate</source>
      <translation>ゲート</translation>
    </message>
    <message>
      <source>Gate alone</source>
      <translation>ゲートのみ</translation>
    </message>
    <message>
      <source>Gate set by hand</source>
      <translation>ゲートを手動で設定</translation>
    </message>
    <message>
      <source>Gate set by hand: {times}</source>
      <translation>手動ゲート: {times}</translation>
    </message>
    <message>
      <source>Gate: {times}</source>
      <translation>ゲート: {times}</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>配置</translation>
    </message>
    <message>
      <source>Ghost map</source>
      <translation>ゴーストマップ</translation>
    </message>
    <message>
      <source>Give @py for the built-in one, @ivi for an installed maker's VISA, or the path of its library file.</source>
      <translation>内蔵のものは @py、インストール済みのメーカー製 VISA は @ivi、またはライブラリファイルのパスを指定してください。</translation>
    </message>
    <message>
      <source>Give at least one limit for each panel.</source>
      <translation>各パネルに適用する規格値を 1 つ以上入力してください。</translation>
    </message>
    <message>
      <source>Give either a curve file, or a lot and a panel's ID.</source>
      <translation>曲線ファイルか、ロットとパネル ID のどちらかを指定してください。</translation>
    </message>
    <message>
      <source>Go on</source>
      <translation>次へ</translation>
    </message>
    <message>
      <source>Go on  [Enter]</source>
      <translation>次へ  [Enter]</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>地面</translation>
    </message>
    <message>
      <source>Ground bounce</source>
      <translation>地面反射波</translation>
    </message>
    <message>
      <source>Guard time (µs)</source>
      <translation>ガード時間 (µs)</translation>
    </message>
    <message>
      <source>Guarded acceptance (ILAC-G8:09/2019): a pass needs the whole 95 % interval within the limit, and a failure needs it wholly outside. Anything else is undecided.</source>
      <translation>ガードバンド付き判定 (ILAC-G8:09/2019): 95 % 区間の全体が規格内なら合格、全体が規格外なら不合格、それ以外は判定保留とする。</translation>
    </message>
    <message>
      <source>Guarded: the whole interval must pass</source>
      <translation>ガードバンド付き: 区間全体で判定</translation>
    </message>
    <message>
      <source>H beamwidth (°)</source>
      <translation>H 面ビーム幅 (°)</translation>
    </message>
    <message>
      <source>Harmonic analysis</source>
      <translation>一般化調和解析</translation>
    </message>
    <message>
      <source>Has warnings</source>
      <translation>警告あり</translation>
    </message>
    <message>
      <source>Heaviest (kg/m²)</source>
      <translation>最大質量 (kg/m²)</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>高さ (m)</translation>
    </message>
    <message>
      <source>Height scan</source>
      <translation>高さスキャン</translation>
    </message>
    <message>
      <source>Height scan (m)</source>
      <translation>高さスキャン (m)</translation>
    </message>
    <message>
      <source>Height scan about {height:g} m</source>
      <translation>高さ {height:g} m 付近の高さスキャン</translation>
    </message>
    <message>
      <source>Height scan of a site with a lined floor</source>
      <translation>床に吸収体を敷いたサイトの高さスキャン</translation>
    </message>
    <message>
      <source>Height scans over {count} floor layouts</source>
      <translation>床面配置 {count} 通りの高さスキャン</translation>
    </message>
    <message>
      <source>Highest peak, with the cables' delay in it</source>
      <translation>最大ピーク (ケーブルの遅延を含む)</translation>
    </message>
    <message>
      <source>Horizontal</source>
      <translation>水平偏波</translation>
    </message>
    <message>
      <source>Horn</source>
      <translation>ホーン</translation>
    </message>
    <message>
      <source>Host or IP address</source>
      <translation>ホスト名または IP アドレス</translation>
    </message>
    <message>
      <source>How to measure</source>
      <translation>測定方法</translation>
    </message>
    <message>
      <source>INCOMPLETE</source>
      <translation>未完了</translation>
    </message>
    <message>
      <source>Ideal site</source>
      <translation>理想サイト</translation>
    </message>
    <message>
      <source>If it absorbed perfectly: {rms:.2f} dB rms, and {usable:g} m² usable</source>
      <translation>完全吸収の場合: {rms:.2f} dB rms、使用可能面積 {usable:g} m²</translation>
    </message>
    <message>
      <source>Imaginary part</source>
      <translation>虚部</translation>
    </message>
    <message>
      <source>Imported {path}</source>
      <translation>{path} を取り込みました</translation>
    </message>
    <message>
      <source>Importing…</source>
      <translation>取り込み中…</translation>
    </message>
    <message>
      <source>Import…</source>
      <translation>取り込み…</translation>
    </message>
    <message>
      <source>In free space</source>
      <translation>自由空間</translation>
    </message>
    <message>
      <source>In wavelengths, this panel is beyond the sizes that the full-wave model can solve. The sweeps are gated instead, and the interval allows for the edge waves.</source>
      <translation>このパネルは波長に比べ、フルウェーブモデルで解ける大きさの範囲外です。ゲート処理のみ行い、端部回折波の影響は区間に含めています。</translation>
    </message>
    <message>
      <source>Incidence</source>
      <translation>入射条件</translation>
    </message>
    <message>
      <source>Inspect</source>
      <translation>検査</translation>
    </message>
    <message>
      <source>Inspect panels at 30°</source>
      <translation>パネル検査 (30°)</translation>
    </message>
    <message>
      <source>Inspect panels at 30° and 60°</source>
      <translation>パネル検査 (30° と 60°)</translation>
    </message>
    <message>
      <source>Inspect panels at 60°</source>
      <translation>パネル検査 (60°)</translation>
    </message>
    <message>
      <source>Interference</source>
      <translation>妨害波あり</translation>
    </message>
    <message>
      <source>Interference at {bands} MHz. The interval allows for it. To lessen it, raise the source power, narrow the IF bandwidth or average more sweeps.</source>
      <translation>{bands} MHz に妨害波があります。影響は区間に含めてあります。減らすには、出力を上げるか、IF 帯域幅を狭めるか、平均回数を増やしてください。</translation>
    </message>
    <message>
      <source>Issue a report</source>
      <translation>成績書の発行</translation>
    </message>
    <message>
      <source>It answers: {identity}</source>
      <translation>応答がありました: {identity}</translation>
    </message>
    <message>
      <source>It may be in use: close any other program that talks to it.</source>
      <translation>使用中の可能性があります。通信している他のプログラムを終了してください。</translation>
    </message>
    <message>
      <source>It was never measured. Take it off the lot's list?</source>
      <translation>このパネルは未測定です。ロットの一覧から外しますか？</translation>
    </message>
    <message>
      <source>Items</source>
      <translation>試験品</translation>
    </message>
    <message>
      <source>Its calibration no longer holds: calibrate with the through again.</source>
      <translation>校正が無効になりました。スルー校正をやり直してください。</translation>
    </message>
    <message>
      <source>Its lot as a whole, on the date of issue: {verdict}.</source>
      <translation>発行日時点のロット全体の判定: {verdict}</translation>
    </message>
    <message>
      <source>Join the two antenna cables again.</source>
      <translation>2 本のアンテナケーブルをもう一度直結してください。</translation>
    </message>
    <message>
      <source>Join the two antenna cables.</source>
      <translation>2 本のアンテナケーブルを直結してください。</translation>
    </message>
    <message>
      <source>Joint leakage</source>
      <translation>目地の漏洩</translation>
    </message>
    <message>
      <source>Joint length (m)</source>
      <translation>目地の長さ (m)</translation>
    </message>
    <message>
      <source>Judges a site's normalised site attenuation against theory.</source>
      <translation>サイトの正規化サイトアッテネーションを理論値と比べて判定します。</translation>
    </message>
    <message>
      <source>Keep it, and restore a backup or import your archives elsewhere.</source>
      <translation>このファイルは残したまま、バックアップから復元するか、アーカイブを別のフォルダに取り込んでください。</translation>
    </message>
    <message>
      <source>Keep off its front panel during a run, and check its mains supply.</source>
      <translation>測定中はフロントパネルに触れないでください。電源も確認してください。</translation>
    </message>
    <message>
      <source>Keep the result  [F6]</source>
      <translation>結果を確定  [F6]</translation>
    </message>
    <message>
      <source>LAN analyser (HiSLIP)</source>
      <translation>LAN 接続のアナライザ (HiSLIP)</translation>
    </message>
    <message>
      <source>LAN analyser (VXI-11)</source>
      <translation>LAN 接続のアナライザ (VXI-11)</translation>
    </message>
    <message>
      <source>LAN analyser (raw socket)</source>
      <translation>LAN 接続のアナライザ (ソケット)</translation>
    </message>
    <message>
      <source>LAN-to-GPIB gateway (VXI-11)</source>
      <translation>LAN-GPIB ゲートウェイ (VXI-11)</translation>
    </message>
    <message>
      <source>Laboratory</source>
      <translation>試験所</translation>
    </message>
    <message>
      <source>Laboratory curve</source>
      <translation>試験所の基準曲線</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>言語</translation>
    </message>
    <message>
      <source>Largest change in the scan</source>
      <translation>スキャン中の最大変化</translation>
    </message>
    <message>
      <source>Largest change {change:+.2f} dB, at {height:.2f} m and {frequency:.0f} MHz</source>
      <translation>最大変化 {change:+.2f} dB ({height:.2f} m、{frequency:.0f} MHz)</translation>
    </message>
    <message>
      <source>Largest deviation {deviation:+.2f} dB, at {frequency:.0f} MHz</source>
      <translation>最大偏差 {deviation:+.2f} dB ({frequency:.0f} MHz)</translation>
    </message>
    <message>
      <source>Largest difference</source>
      <translation>最大の差</translation>
    </message>
    <message>
      <source>Largest difference (dB)</source>
      <translation>最大の差 (dB)</translation>
    </message>
    <message>
      <source>Lay panel {panel} on the stand, with no plate on it.</source>
      <translation>パネル {panel} を架台に載せてください。金属板は外してください。</translation>
    </message>
    <message>
      <source>Lay the board {name} on the stand without the plate, with its grain or mark turned {rotation:g}° from the plane of incidence.</source>
      <translation>金属板を外し、ボード {name} を、木目または目印が入射面から {rotation:g}° になる向きで架台に載せてください。</translation>
    </message>
    <message>
      <source>Lay the plate on the stand, then start. Analyser and site are those chosen under Inspect.</source>
      <translation>架台に金属板を載せてから開始してください。アナライザとサイトは「検査」で選んだものを使います。</translation>
    </message>
    <message>
      <source>Lay the standard panel on the stand, with no plate on it.</source>
      <translation>標準パネルを架台に載せてください。金属板は外してください。</translation>
    </message>
    <message>
      <source>Leakage</source>
      <translation>漏洩量</translation>
    </message>
    <message>
      <source>Leakage (dB)</source>
      <translation>漏洩量 (dB)</translation>
    </message>
    <message>
      <source>Leakage against angle</source>
      <translation>漏洩量の角度特性</translation>
    </message>
    <message>
      <source>Least absorber that passes</source>
      <translation>合格する最小の吸収体</translation>
    </message>
    <message>
      <source>Least leakage</source>
      <translation>最小の漏洩量</translation>
    </message>
    <message>
      <source>Least margin</source>
      <translation>最小余裕</translation>
    </message>
    <message>
      <source>Least margin (dB)</source>
      <translation>最小余裕 (dB)</translation>
    </message>
    <message>
      <source>Least reflection</source>
      <translation>最小の反射量</translation>
    </message>
    <message>
      <source>Least that meets the aim of ±{aim:g} dB</source>
      <translation>目標 ±{aim:g} dB を満たす最小の配置</translation>
    </message>
    <message>
      <source>Let it finish, then try again.</source>
      <translation>終わるのを待ってから再試行してください。</translation>
    </message>
    <message>
      <source>Let its run finish or stop it, or choose another folder with --data.</source>
      <translation>その測定の終了を待つか中止するか、--data で別のフォルダを指定してください。</translation>
    </message>
    <message>
      <source>Level (dB)</source>
      <translation>レベル (dB)</translation>
    </message>
    <message>
      <source>LibreVNA-GUI is running but has no device.</source>
      <translation>LibreVNA-GUI は起動していますが、装置が接続されていません。</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>ライト</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>規格値</translation>
    </message>
    <message>
      <source>Limit (dB)</source>
      <translation>規格値 (dB)</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>接続方式</translation>
    </message>
    <message>
      <source>Load a list…</source>
      <translation>一覧を読み込む…</translation>
    </message>
    <message>
      <source>Log-periodic</source>
      <translation>対数周期</translation>
    </message>
    <message>
      <source>Look the error up in the analyser's manual.</source>
      <translation>アナライザの取扱説明書でこのエラーを調べてください。</translation>
    </message>
    <message>
      <source>Lot</source>
      <translation>ロット</translation>
    </message>
    <message>
      <source>Lot mean</source>
      <translation>ロット平均</translation>
    </message>
    <message>
      <source>Lot {lot}</source>
      <translation>ロット {lot}</translation>
    </message>
    <message>
      <source>Lot's mean, at most</source>
      <translation>ロット平均の上限</translation>
    </message>
    <message>
      <source>Lots</source>
      <translation>ロット数</translation>
    </message>
    <message>
      <source>Lower the source power or add an attenuator, and look for a transmitter nearby.</source>
      <translation>出力を下げるか減衰器を入れ、近くに送信機がないか確認してください。</translation>
    </message>
    <message>
      <source>Lower the source power.</source>
      <translation>出力を下げてください。</translation>
    </message>
    <message>
      <source>Map at (MHz)</source>
      <translation>マップ周波数 (MHz)</translation>
    </message>
    <message>
      <source>Margin</source>
      <translation>余裕</translation>
    </message>
    <message>
      <source>Margin (dB)</source>
      <translation>余裕 (dB)</translation>
    </message>
    <message>
      <source>Margin to the specification (dB)</source>
      <translation>規格に対する余裕 (dB)</translation>
    </message>
    <message>
      <source>Margin {margin}</source>
      <translation>余裕 {margin}</translation>
    </message>
    <message>
      <source>Mast</source>
      <translation>送信塔</translation>
    </message>
    <message>
      <source>Mast at (km)</source>
      <translation>送信塔の位置 (km)</translation>
    </message>
    <message>
      <source>Masts, arrival times and edge error. Choose a site, or give angle and length.</source>
      <translation>マストの位置、到達時間、端部誤差を求めます。サイトを選ぶか、入射角と長さを入力してください。</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>平均</translation>
    </message>
    <message>
      <source>Mean (dB)</source>
      <translation>平均 (dB)</translation>
    </message>
    <message>
      <source>Mean of each lot</source>
      <translation>ロットごとの平均</translation>
    </message>
    <message>
      <source>Mean of the lot</source>
      <translation>ロット平均</translation>
    </message>
    <message>
      <source>Mean over the band</source>
      <translation>帯域内の平均</translation>
    </message>
    <message>
      <source>Mean {mean:.1f} dB (95 %: {low:.1f} to {high:.1f} dB); strongest {strongest:.1f} dB</source>
      <translation>平均 {mean:.1f} dB (95 %: {low:.1f} ～ {high:.1f} dB)、最大 {strongest:.1f} dB</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>測定</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>測定値</translation>
    </message>
    <message>
      <source>Measured NSA</source>
      <translation>NSA 実測</translation>
    </message>
    <message>
      <source>Measured curve</source>
      <translation>測定曲線</translation>
    </message>
    <message>
      <source>Measured grid</source>
      <translation>測定グリッド</translation>
    </message>
    <message>
      <source>Measured less predicted</source>
      <translation>測定値 − 予測値</translation>
    </message>
    <message>
      <source>Measured less theory (dB)</source>
      <translation>測定値 − 理論値 (dB)</translation>
    </message>
    <message>
      <source>Measured normalised site attenuation</source>
      <translation>正規化サイトアッテネーションの測定値</translation>
    </message>
    <message>
      <source>Measured reflection, and the fit of each cause</source>
      <translation>反射量の測定値と原因ごとの当てはめ</translation>
    </message>
    <message>
      <source>Metal ground; transmitter at {sender:g} m, receiver from {low:g} to {high:g} m</source>
      <translation>金属大地面、送信高 {sender:g} m、受信高 {low:g} ～ {high:g} m</translation>
    </message>
    <message>
      <source>Metal plate</source>
      <translation>金属板</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>解析方法</translation>
    </message>
    <message>
      <source>Method and equipment</source>
      <translation>試験方法と使用機器</translation>
    </message>
    <message>
      <source>Misfit (1 is usual)</source>
      <translation>不一致度 (通常は 1)</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>モデル</translation>
    </message>
    <message>
      <source>Moisture</source>
      <translation>含水率</translation>
    </message>
    <message>
      <source>Moisture (%)</source>
      <translation>含水率 (%)</translation>
    </message>
    <message>
      <source>Moisture entered: {percent:g} %</source>
      <translation>入力された含水率: {percent:g} %</translation>
    </message>
    <message>
      <source>Moisture is {moisture:g} %, above the limit of {limit:g} %. Dry the panel and enter its moisture again.</source>
      <translation>含水率が {moisture:g} % で、上限の {limit:g} % を超えています。パネルを乾燥させ、含水率を入力し直してください。</translation>
    </message>
    <message>
      <source>Moisture of the face</source>
      <translation>表面材の含水率</translation>
    </message>
    <message>
      <source>Moisture, at most</source>
      <translation>含水率の上限</translation>
    </message>
    <message>
      <source>Moisture…</source>
      <translation>含水率…</translation>
    </message>
    <message>
      <source>Most leakage</source>
      <translation>最大の漏洩量</translation>
    </message>
    <message>
      <source>Most likely cause</source>
      <translation>最も可能性の高い原因</translation>
    </message>
    <message>
      <source>Most moisture (%)</source>
      <translation>含水率の上限 (%)</translation>
    </message>
    <message>
      <source>Move the masts to their places for 60°.</source>
      <translation>マストを 60° 用の位置に移動してください。</translation>
    </message>
    <message>
      <source>NSA in theory</source>
      <translation>NSA 理論値</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名前</translation>
    </message>
    <message>
      <source>Name the stack as it was drawn, such as granite-30.</source>
      <translation>図面どおりの層構成の名前 (granite-30 など) を指定してください。</translation>
    </message>
    <message>
      <source>Nearest cause</source>
      <translation>最も近い原因</translation>
    </message>
    <message>
      <source>Needs a cause</source>
      <translation>原因が未入力</translation>
    </message>
    <message>
      <source>Network analyser</source>
      <translation>ネットワークアナライザ</translation>
    </message>
    <message>
      <source>New here?</source>
      <translation>初めての方へ</translation>
    </message>
    <message>
      <source>Next  [→]</source>
      <translation>進む  [→]</translation>
    </message>
    <message>
      <source>No barcode is asked for now. Press Enter to go on.</source>
      <translation>今はバーコードを読む場面ではありません。Enter で次へ進みます。</translation>
    </message>
    <message>
      <source>No cause explains this curve to within its uncertainty, so the ranking is only a hint. Check the stack, the angle and the polarisation.</source>
      <translation>この曲線を不確かさの範囲内で説明できる原因はなく、順位は参考にとどまります。層構成、入射角、偏波を確認してください。</translation>
    </message>
    <message>
      <source>No limit lies within the sweep</source>
      <translation>掃引範囲内に規格値がありません</translation>
    </message>
    <message>
      <source>No lot is found.</source>
      <translation>ロットが見つかりません。</translation>
    </message>
    <message>
      <source>No more panels  [F6]</source>
      <translation>パネル終了  [F6]</translation>
    </message>
    <message>
      <source>No result yet.</source>
      <translation>結果はまだありません。</translation>
    </message>
    <message>
      <source>No single cause explains this curve, but two together do. Other pairs may too, so inspect the panel.</source>
      <translation>単独の原因ではこの曲線を説明できませんが、2 つを合わせると説明できます。他の組合せの可能性もあるため、パネルを調べてください。</translation>
    </message>
    <message>
      <source>No site was given, so the edge waves cannot be corrected.</source>
      <translation>サイトが指定されていないため、端部回折波を補正できません。</translation>
    </message>
    <message>
      <source>No site was given, so the sweeps are taken to be at the specification's {angle:g}°.</source>
      <translation>サイトが指定されていないため、規格の入射角 {angle:g}° で測定したものとみなします。</translation>
    </message>
    <message>
      <source>No stack in these ranges stays under {limit:g} dB over the whole band. This is the nearest, at {worst:.1f} dB. Free more dimensions, or ease the limit.</source>
      <translation>この範囲には、全帯域で {limit:g} dB 以下となる層構成がありません。最も近いものは {worst:.1f} dB です。可変寸法を増やすか、規格値を緩めてください。</translation>
    </message>
    <message>
      <source>No verdict</source>
      <translation>判定なし</translation>
    </message>
    <message>
      <source>Noise and interference</source>
      <translation>雑音と妨害波</translation>
    </message>
    <message>
      <source>None</source>
      <translation>なし</translation>
    </message>
    <message>
      <source>None of these layouts</source>
      <translation>該当する配置なし</translation>
    </message>
    <message>
      <source>None recorded</source>
      <translation>記録なし</translation>
    </message>
    <message>
      <source>None: within tolerance</source>
      <translation>なし (公差内)</translation>
    </message>
    <message>
      <source>Normalised site attenuation (dB)</source>
      <translation>正規化サイトアッテネーション (dB)</translation>
    </message>
    <message>
      <source>Normalised site attenuation at 3 m</source>
      <translation>正規化サイトアッテネーション (3 m)</translation>
    </message>
    <message>
      <source>Normalised site attenuation of the ideal site</source>
      <translation>理想サイトの正規化サイトアッテネーション</translation>
    </message>
    <message>
      <source>Normalised, of the ideal site</source>
      <translation>理想サイトの正規化値</translation>
    </message>
    <message>
      <source>Not accepted: {problem}</source>
      <translation>受け付けられません: {problem}</translation>
    </message>
    <message>
      <source>Not saved</source>
      <translation>保存できませんでした</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>記載なし</translation>
    </message>
    <message>
      <source>Nothing was changed.</source>
      <translation>何も変更していません。</translation>
    </message>
    <message>
      <source>OK  [Enter]</source>
      <translation>決定  [Enter]</translation>
    </message>
    <message>
      <source>One known</source>
      <translation>一方が既知</translation>
    </message>
    <message>
      <source>One on each line. Leave empty to scan each at the stand.</source>
      <translation>1 行に 1 枚。空欄にすると、架台で 1 枚ずつバーコードを読み取ります。</translation>
    </message>
    <message>
      <source>Only the first {count} curves are drawn.</source>
      <translation>最初の {count} 本の曲線だけを表示しています。</translation>
    </message>
    <message>
      <source>Open the lot</source>
      <translation>ロットを開く</translation>
    </message>
    <message>
      <source>Open the report</source>
      <translation>成績書を開く</translation>
    </message>
    <message>
      <source>Operator</source>
      <translation>測定者</translation>
    </message>
    <message>
      <source>Optimise</source>
      <translation>最適化</translation>
    </message>
    <message>
      <source>Or lot</source>
      <translation>またはロット</translation>
    </message>
    <message>
      <source>Other VISA resource</source>
      <translation>その他の VISA リソース</translation>
    </message>
    <message>
      <source>Other echoes</source>
      <translation>その他の反射波</translation>
    </message>
    <message>
      <source>Other echoes are removed in time, and edge waves are corrected by inverting a full-wave model of the finite panel.</source>
      <translation>時間領域で他の反射波を除去し、有限パネルのフルウェーブモデルの逆解析により端部回折波を補正する。</translation>
    </message>
    <message>
      <source>Other panels</source>
      <translation>その他のパネル</translation>
    </message>
    <message>
      <source>Other's factor</source>
      <translation>相手側の係数</translation>
    </message>
    <message>
      <source>Out of control</source>
      <translation>管理外れ</translation>
    </message>
    <message>
      <source>Overlay all</source>
      <translation>すべて重ねる</translation>
    </message>
    <message>
      <source>PASS</source>
      <translation>合格</translation>
    </message>
    <message>
      <source>Panel</source>
      <translation>パネル</translation>
    </message>
    <message>
      <source>Panel height (m)</source>
      <translation>パネルの高さ (m)</translation>
    </message>
    <message>
      <source>Panel length (m)</source>
      <translation>パネルの長さ (m)</translation>
    </message>
    <message>
      <source>Panel thickness</source>
      <translation>パネルの厚さ</translation>
    </message>
    <message>
      <source>Panel width (m)</source>
      <translation>パネルの幅 (m)</translation>
    </message>
    <message>
      <source>Panel {panel}</source>
      <translation>パネル {panel}</translation>
    </message>
    <message>
      <source>Panel {panel} is measured. Go on, or repeat the sweep while it is on the stand.</source>
      <translation>パネル {panel} を測定しました。次へ進むか、架台にあるうちに再掃引してください。</translation>
    </message>
    <message>
      <source>Panel {panel} lies outside the control limits. Look for what changed in its making.</source>
      <translation>パネル {panel} が管理限界を外れています。製造条件に変化がなかったか調べてください。</translation>
    </message>
    <message>
      <source>Panel's echo</source>
      <translation>パネルの反射波</translation>
    </message>
    <message>
      <source>Panel, length × width</source>
      <translation>パネルの長さ × 幅</translation>
    </message>
    <message>
      <source>Panel, oldest first</source>
      <translation>パネル (古い順)</translation>
    </message>
    <message>
      <source>Panel, physical optics</source>
      <translation>パネル (物理光学近似)</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>パネル</translation>
    </message>
    <message>
      <source>Panels are judged by the lot's specification, {used}, and not by the procedure's.</source>
      <translation>パネルは手順の規格ではなく、ロットの規格 {used} で判定します。</translation>
    </message>
    <message>
      <source>Panels with at least this margin (%)</source>
      <translation>この余裕以上のパネルの割合 (%)</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>パラメータ</translation>
    </message>
    <message>
      <source>Particulars</source>
      <translation>基本事項</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>指向性</translation>
    </message>
    <message>
      <source>Pattern's largest departure from a short dipole's</source>
      <translation>微小ダイポールの指向性からの最大のずれ</translation>
    </message>
    <message>
      <source>Pattern, site attenuation and antenna factor, from a wire grid solved by NEC2.</source>
      <translation>ワイヤグリッドを NEC2 で解き、指向性、サイトアッテネーション、アンテナ係数を求めます。</translation>
    </message>
    <message>
      <source>Pause  [F7]</source>
      <translation>一時停止  [F7]</translation>
    </message>
    <message>
      <source>Pause  [Space]</source>
      <translation>一時停止  [Space]</translation>
    </message>
    <message>
      <source>Paused. Press F7 to carry on.</source>
      <translation>一時停止中です。F7 で続けます。</translation>
    </message>
    <message>
      <source>Peak</source>
      <translation>ピーク</translation>
    </message>
    <message>
      <source>Phase centre (λ)</source>
      <translation>位相中心 (λ)</translation>
    </message>
    <message>
      <source>Place of test</source>
      <translation>試験場所</translation>
    </message>
    <message>
      <source>Plain wall</source>
      <translation>対策なしの壁</translation>
    </message>
    <message>
      <source>Plate</source>
      <translation>金属板</translation>
    </message>
    <message>
      <source>Plate, half-plane check</source>
      <translation>金属板 (半平面解による検証)</translation>
    </message>
    <message>
      <source>Plate, physical optics</source>
      <translation>金属板 (物理光学近似)</translation>
    </message>
    <message>
      <source>Play  [Space]</source>
      <translation>再生  [Space]</translation>
    </message>
    <message>
      <source>Polarisation</source>
      <translation>偏波</translation>
    </message>
    <message>
      <source>Port</source>
      <translation>ポート</translation>
    </message>
    <message>
      <source>Principle</source>
      <translation>測定原理</translation>
    </message>
    <message>
      <source>Procedure</source>
      <translation>手順</translation>
    </message>
    <message>
      <source>Product</source>
      <translation>製品</translation>
    </message>
    <message>
      <source>Prologix adapter on USB</source>
      <translation>Prologix アダプタ (USB)</translation>
    </message>
    <message>
      <source>Prologix adapter on the LAN</source>
      <translation>Prologix アダプタ (LAN)</translation>
    </message>
    <message>
      <source>Protection (dB)</source>
      <translation>所要 DU 比 (dB)</translation>
    </message>
    <message>
      <source>Published for 150 mm, 30 to 1000 MHz</source>
      <translation>公表値 (150 mm、30 ～ 1000 MHz)</translation>
    </message>
    <message>
      <source>REPLAY</source>
      <translation>記録の再生</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>距離</translation>
    </message>
    <message>
      <source>Range (m)</source>
      <translation>距離 (m)</translation>
    </message>
    <message>
      <source>Ranks the faults that could explain a curve file, or a stored panel.</source>
      <translation>曲線ファイルまたは記録済みのパネルについて、考えられる不具合を可能性の高い順に示します。</translation>
    </message>
    <message>
      <source>Raw sweep</source>
      <translation>生データ</translation>
    </message>
    <message>
      <source>Rays of {bounces} bounces still change the map by {change:.1f} dB, and later ones are left out. The room echoes too much to trust this map; line more of it.</source>
      <translation>{bounces} 回反射の波でもマップが {change:.1f} dB 変化しますが、それ以降の反射は含まれていません。室内の反射が多すぎてこのマップは信頼できません。吸収体を増やしてください。</translation>
    </message>
    <message>
      <source>Reading less truth (dB)</source>
      <translation>読み値 − 真値 (dB)</translation>
    </message>
    <message>
      <source>Reading the run…</source>
      <translation>記録を読み込んでいます…</translation>
    </message>
    <message>
      <source>Ready  [Enter]</source>
      <translation>準備完了  [Enter]</translation>
    </message>
    <message>
      <source>Real part</source>
      <translation>実部</translation>
    </message>
    <message>
      <source>Real part of the reflection</source>
      <translation>反射係数の実部</translation>
    </message>
    <message>
      <source>Reason for amendment</source>
      <translation>改訂の理由</translation>
    </message>
    <message>
      <source>Reason: {reason}</source>
      <translation>理由: {reason}</translation>
    </message>
    <message>
      <source>Receiver</source>
      <translation>受信アンテナ</translation>
    </message>
    <message>
      <source>Receiver height (m)</source>
      <translation>受信高 (m)</translation>
    </message>
    <message>
      <source>Reconnect the first, or start again.</source>
      <translation>最初のアナライザをつなぎ直すか、最初からやり直してください。</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>記録</translation>
    </message>
    <message>
      <source>Reflection</source>
      <translation>反射量</translation>
    </message>
    <message>
      <source>Reflection (dB)</source>
      <translation>反射量 (dB)</translation>
    </message>
    <message>
      <source>Reflection (simulated)</source>
      <translation>反射量 (シミュレーション)</translation>
    </message>
    <message>
      <source>Reflection at {mhz:g} MHz (dB)</source>
      <translation>{mhz:g} MHz の反射量 (dB)</translation>
    </message>
    <message>
      <source>Reflection of a board by rotation and polarisation</source>
      <translation>ボードの回転角・偏波別の反射量</translation>
    </message>
    <message>
      <source>Reflection of radio-absorbing panels</source>
      <translation>電波吸収パネルの反射量</translation>
    </message>
    <message>
      <source>Reflection that spoils nothing</source>
      <translation>受信障害が生じない反射量</translation>
    </message>
    <message>
      <source>Reflection there (dB)</source>
      <translation>その周波数の反射量 (dB)</translation>
    </message>
    <message>
      <source>Reflection, with its 95 % interval</source>
      <translation>反射量と 95 % 区間</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>備考</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>特記事項</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>削除</translation>
    </message>
    <message>
      <source>Repeat sweep  [F5]</source>
      <translation>再掃引  [F5]</translation>
    </message>
    <message>
      <source>Replay</source>
      <translation>再生</translation>
    </message>
    <message>
      <source>Report number: {report}</source>
      <translation>成績書番号: {report}</translation>
    </message>
    <message>
      <source>Report on this run…</source>
      <translation>この測定の成績書…</translation>
    </message>
    <message>
      <source>Report {id} is saved as {path}</source>
      <translation>成績書 {id} を {path} に保存しました</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>成績書…</translation>
    </message>
    <message>
      <source>Required angles (°)</source>
      <translation>必要な入射角 (°)</translation>
    </message>
    <message>
      <source>Requirements</source>
      <translation>要求事項</translation>
    </message>
    <message>
      <source>Reset the best  [F6]</source>
      <translation>最大値をリセット  [F6]</translation>
    </message>
    <message>
      <source>Reset zoom</source>
      <translation>全体を表示</translation>
    </message>
    <message>
      <source>Resistivity (Ω·m)</source>
      <translation>抵抗率 (Ω·m)</translation>
    </message>
    <message>
      <source>Resource</source>
      <translation>リソース</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>試験結果</translation>
    </message>
    <message>
      <source>Resume</source>
      <translation>再開</translation>
    </message>
    <message>
      <source>Resume  [F5]</source>
      <translation>再開  [F5]</translation>
    </message>
    <message>
      <source>Retest</source>
      <translation>再試験</translation>
    </message>
    <message>
      <source>Retest reason</source>
      <translation>再試験の理由</translation>
    </message>
    <message>
      <source>Retested</source>
      <translation>再試験済み</translation>
    </message>
    <message>
      <source>Retests, failures and scrapped panels</source>
      <translation>再試験、不合格、廃棄の履歴</translation>
    </message>
    <message>
      <source>Retest…</source>
      <translation>再試験…</translation>
    </message>
    <message>
      <source>Ringing after the gate</source>
      <translation>ゲート後の残響</translation>
    </message>
    <message>
      <source>Ripple of the plate's echo</source>
      <translation>金属板の反射波のリップル</translation>
    </message>
    <message>
      <source>Room</source>
      <translation>部屋</translation>
    </message>
    <message>
      <source>Room after the echo</source>
      <translation>反射波の後の時間余裕</translation>
    </message>
    <message>
      <source>Room before the echo</source>
      <translation>反射波の前の時間余裕</translation>
    </message>
    <message>
      <source>Room that a gate needs</source>
      <translation>ゲートに必要な時間余裕</translation>
    </message>
    <message>
      <source>Rotation (°)</source>
      <translation>回転角 (°)</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>判定ルール</translation>
    </message>
    <message>
      <source>Run the simulator  [F8]</source>
      <translation>シミュレータを実行  [F8]</translation>
    </message>
    <message>
      <source>Run {run} has not finished, so more panels or checks may belong to this lot.</source>
      <translation>測定 {run} が終了していないため、このロットには他にもパネルや点検が残っている可能性があります。</translation>
    </message>
    <message>
      <source>Run {run} was stopped before its end.</source>
      <translation>測定 {run} は途中で中止された。</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>測定履歴</translation>
    </message>
    <message>
      <source>SIMULATED</source>
      <translation>シミュレーション</translation>
    </message>
    <message>
      <source>SIMULATED: no real item was measured</source>
      <translation>シミュレーション: 実物の測定ではありません</translation>
    </message>
    <message>
      <source>SIMULATION: no real panel is measured here</source>
      <translation>シミュレーション: 実際のパネルの測定ではありません</translation>
    </message>
    <message>
      <source>SUPERSEDED</source>
      <translation>更新済み</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <source>Save CSV</source>
      <translation>CSV を保存</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>名前を付けて保存</translation>
    </message>
    <message>
      <source>Save picture</source>
      <translation>図を保存</translation>
    </message>
    <message>
      <source>Saved as {path}</source>
      <translation>{path} に保存しました</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>保存…</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>保存中</translation>
    </message>
    <message>
      <source>Say which file is the plate, and which the panel.</source>
      <translation>金属板とパネルのファイルをそれぞれ選んでください。</translation>
    </message>
    <message>
      <source>Scan a panel, or press F6 if there are no more.</source>
      <translation>パネルを読み取ってください。もうなければ F6 を押してください。</translation>
    </message>
    <message>
      <source>Scan its barcode, or just press Enter</source>
      <translation>バーコードを読むか Enter を押す</translation>
    </message>
    <message>
      <source>Scan or type the next panel.</source>
      <translation>次のパネルのバーコードを読み取るか、ID を入力してください。</translation>
    </message>
    <message>
      <source>Scan or type the next panel. Leave it empty when there are no more.</source>
      <translation>次のパネルのバーコードを読み取るか、ID を入力してください。もうなければ空欄のままにします。</translation>
    </message>
    <message>
      <source>Scrap</source>
      <translation>廃棄</translation>
    </message>
    <message>
      <source>Scrapped</source>
      <translation>廃棄済み</translation>
    </message>
    <message>
      <source>Scrapped: {text}</source>
      <translation>廃棄: {text}</translation>
    </message>
    <message>
      <source>Scrap…</source>
      <translation>廃棄…</translation>
    </message>
    <message>
      <source>Search lots and panels</source>
      <translation>ロットやパネルを検索</translation>
    </message>
    <message>
      <source>Serial port</source>
      <translation>シリアルポート</translation>
    </message>
    <message>
      <source>Set the analyser up before measuring.</source>
      <translation>測定の前にアナライザを設定してください。</translation>
    </message>
    <message>
      <source>Set the receiver at {height:.3g} m. Both antennas are horizontal and {range:g} m apart, the transmitter at {sender:g} m.</source>
      <translation>受信アンテナを高さ {height:.3g} m にしてください。両アンテナは水平偏波、間隔 {range:g} m、送信アンテナの高さは {sender:g} m です。</translation>
    </message>
    <message>
      <source>Set the receiver at {height:.3g} m. Both antennas are vertical and {range:g} m apart, the transmitter at {sender:g} m.</source>
      <translation>受信アンテナを高さ {height:.3g} m にしてください。両アンテナは垂直偏波、間隔 {range:g} m、送信アンテナの高さは {sender:g} m です。</translation>
    </message>
    <message>
      <source>Set the terminal to UTF-8.</source>
      <translation>端末の文字コードを UTF-8 にしてください。</translation>
    </message>
    <message>
      <source>Short dipole</source>
      <translation>微小ダイポール</translation>
    </message>
    <message>
      <source>Side of map (km)</source>
      <translation>マップの一辺 (km)</translation>
    </message>
    <message>
      <source>Signature</source>
      <translation>署名</translation>
    </message>
    <message>
      <source>Simple acceptance (ILAC-G8:09/2019): the measured value alone decides. A margin smaller than the uncertainty is noted under Remarks.</source>
      <translation>単純判定 (ILAC-G8:09/2019): 測定値のみで判定する。余裕が不確かさより小さい場合は特記事項に記す。</translation>
    </message>
    <message>
      <source>Simple: the value decides</source>
      <translation>単純判定: 測定値で判定</translation>
    </message>
    <message>
      <source>Simulated production</source>
      <translation>量産のシミュレーション</translation>
    </message>
    <message>
      <source>Simulator</source>
      <translation>シミュレータ</translation>
    </message>
    <message>
      <source>Since this run, these panels were retested or scrapped: {panels}. The report on the lot says how they stand.</source>
      <translation>この測定の後に再試験または廃棄されたパネル: {panels}。現在の状況はロットの成績書に記載する。</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>サイト</translation>
    </message>
    <message>
      <source>Site attenuation</source>
      <translation>サイトアッテネーション</translation>
    </message>
    <message>
      <source>Site attenuation (dB)</source>
      <translation>サイトアッテネーション (dB)</translation>
    </message>
    <message>
      <source>Site attenuation at {range:g} m</source>
      <translation>サイトアッテネーション ({range:g} m)</translation>
    </message>
    <message>
      <source>Site attenuation of the chamber {name}</source>
      <translation>電波暗室 {name} のサイトアッテネーション</translation>
    </message>
    <message>
      <source>Site checks</source>
      <translation>サイトの点検</translation>
    </message>
    <message>
      <source>Site model</source>
      <translation>モデル法</translation>
    </message>
    <message>
      <source>Site plan</source>
      <translation>サイト設計</translation>
    </message>
    <message>
      <source>Site plan for {angle:g}° {polarisation}, {start:g} to {stop:g} MHz</source>
      <translation>サイト設計: {angle:g}° {polarisation}、{start:g} ～ {stop:g} MHz</translation>
    </message>
    <message>
      <source>Site readings</source>
      <translation>サイトの測定値</translation>
    </message>
    <message>
      <source>Site {site}</source>
      <translation>サイト {site}</translation>
    </message>
    <message>
      <source>Skip  [F6]</source>
      <translation>スキップ  [F6]</translation>
    </message>
    <message>
      <source>Smith chart</source>
      <translation>スミスチャート</translation>
    </message>
    <message>
      <source>Software</source>
      <translation>ソフトウェア</translation>
    </message>
    <message>
      <source>Something unexpected went wrong. Saved sweeps are safe. Details: {details}</source>
      <translation>予期しないエラーが発生しました。保存済みの掃引は無事です。詳細: {details}</translation>
    </message>
    <message>
      <source>Sound: off</source>
      <translation>音: オフ</translation>
    </message>
    <message>
      <source>Sound: on</source>
      <translation>音: オン</translation>
    </message>
    <message>
      <source>Specification</source>
      <translation>規格</translation>
    </message>
    <message>
      <source>Sphere</source>
      <translation>球</translation>
    </message>
    <message>
      <source>Spherical dipole</source>
      <translation>球状ダイポール</translation>
    </message>
    <message>
      <source>Spiral fit</source>
      <translation>らせん近似</translation>
    </message>
    <message>
      <source>Stack</source>
      <translation>層構成</translation>
    </message>
    <message>
      <source>Stack as drawn</source>
      <translation>図面の層構成</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>標準偏差</translation>
    </message>
    <message>
      <source>Standard panel</source>
      <translation>標準パネル</translation>
    </message>
    <message>
      <source>Standard panel against its laboratory curve</source>
      <translation>標準パネルと試験所の基準曲線の比較</translation>
    </message>
    <message>
      <source>Start  [Enter]</source>
      <translation>開始  [Enter]</translation>
    </message>
    <message>
      <source>Start  [F9]</source>
      <translation>開始  [F9]</translation>
    </message>
    <message>
      <source>Start from site</source>
      <translation>元にするサイト</translation>
    </message>
    <message>
      <source>Started</source>
      <translation>開始日時</translation>
    </message>
    <message>
      <source>State</source>
      <translation>状態</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>手順の流れ</translation>
    </message>
    <message>
      <source>Still to be measured at {angle:g}°.</source>
      <translation>{angle:g}° での測定が残っています。</translation>
    </message>
    <message>
      <source>Stop  [Enter]</source>
      <translation>停止  [Enter]</translation>
    </message>
    <message>
      <source>Stop and close</source>
      <translation>中止して終了</translation>
    </message>
    <message>
      <source>Stop the run and close?</source>
      <translation>測定を中止して終了しますか？</translation>
    </message>
    <message>
      <source>Stopping…</source>
      <translation>中止しています…</translation>
    </message>
    <message>
      <source>Store in a lot</source>
      <translation>ロットに登録</translation>
    </message>
    <message>
      <source>Store in a lot…</source>
      <translation>ロットに登録…</translation>
    </message>
    <message>
      <source>Sweep</source>
      <translation>掃引</translation>
    </message>
    <message>
      <source>Sweep at a real analyser's speed</source>
      <translation>実機と同じ速さで掃引する</translation>
    </message>
    <message>
      <source>Sweeping…</source>
      <translation>掃引中…</translation>
    </message>
    <message>
      <source>Sweeps from files</source>
      <translation>ファイルからの掃引</translation>
    </message>
    <message>
      <source>Sweeps were read from files. Their date of test is the date of analysis.</source>
      <translation>掃引データはファイルから読み込んだ。その試験日は解析日である。</translation>
    </message>
    <message>
      <source>Switch it off and on.</source>
      <translation>電源を入れ直してください。</translation>
    </message>
    <message>
      <source>Take the plate off the standard panel.</source>
      <translation>標準パネルから金属板を外してください。</translation>
    </message>
    <message>
      <source>Take the through  [F5]</source>
      <translation>スルーを測定  [F5]</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>接続テスト</translation>
    </message>
    <message>
      <source>Test report</source>
      <translation>試験成績書</translation>
    </message>
    <message>
      <source>Test {attempt}: {outcome}, margin {margin}.</source>
      <translation>{attempt} 回目の試験: {outcome}、余裕 {margin}</translation>
    </message>
    <message>
      <source>The 95 % interval is on |R|, and so is lopsided in dB. It combines noise, other echoes, drift, geometry and the method's own error. Its coverage has been checked on computed sweeps only, not at a real open site.</source>
      <translation>95 % 区間は |R| に対するもので、dB では非対称となる。雑音、他の反射波、ドリフト、配置、解析方法自体の誤差を合成している。包含確率は計算で得た掃引でのみ確認しており、実際のオープンサイトでは未確認である。</translation>
    </message>
    <message>
      <source>The analyser does not answer.</source>
      <translation>アナライザが応答しません。</translation>
    </message>
    <message>
      <source>The analyser reported: {note}</source>
      <translation>アナライザからの報告: {note}</translation>
    </message>
    <message>
      <source>The analyser uses the nearest settings that it has: {changes}.</source>
      <translation>アナライザで設定できる最も近い値を使います: {changes}。</translation>
    </message>
    <message>
      <source>The antennas are less than two wavelengths from the panel at {mhz:g} MHz. Move them out to {distance:.1f} m, or start the band higher.</source>
      <translation>{mhz:g} MHz でアンテナとパネルの距離が 2 波長未満です。{distance:.1f} m まで離すか、開始周波数を上げてください。</translation>
    </message>
    <message>
      <source>The antennas are only {spacing:.1f} m apart, less than a wavelength at {mhz:g} MHz, and will disturb each other. Use a larger angle or distance, or one antenna and S11.</source>
      <translation>アンテナの間隔が {spacing:.1f} m しかなく、{mhz:g} MHz で 1 波長未満のため互いに影響します。入射角か距離を大きくするか、アンテナ 1 本で S11 を測定してください。</translation>
    </message>
    <message>
      <source>The antennas are so near that the angle varies widely over the panel. Move them out to {distance:.1f} m.</source>
      <translation>アンテナが近すぎて、パネル面内で入射角が大きく変わります。{distance:.1f} m まで離してください。</translation>
    </message>
    <message>
      <source>The best '{name}' lies at an end of its range. A wider range may do better.</source>
      <translation>「{name}」の最適値が範囲の端にあります。範囲を広げると改善する可能性があります。</translation>
    </message>
    <message>
      <source>The comparison passes if any one layout does</source>
      <translation>いずれかの配置が合格すれば合格</translation>
    </message>
    <message>
      <source>The computed reflection, band and weight of a layered panel.</source>
      <translation>多層パネルの反射量、帯域、質量を計算します。</translation>
    </message>
    <message>
      <source>The data cannot tell the leading causes apart. Inspect the panel for each of them, or measure it at another angle.</source>
      <translation>このデータでは上位の原因を区別できません。それぞれについてパネルを調べるか、別の入射角で測定してください。</translation>
    </message>
    <message>
      <source>The demonstration goes on by itself.</source>
      <translation>実演は自動で進みます。</translation>
    </message>
    <message>
      <source>The direct wave comes only {room:.1f} ns before the echo, and a gate needs {needed:.1f} ns. Move the antennas out, sweep a wider band, or measure the empty stand.</source>
      <translation>直接波と反射波の差が {room:.1f} ns しかありませんが、ゲートには {needed:.1f} ns 必要です。アンテナを離すか、帯域を広げるか、空の架台を測定してください。</translation>
    </message>
    <message>
      <source>The disk is full or failing.</source>
      <translation>ディスクがいっぱいか、故障しています。</translation>
    </message>
    <message>
      <source>The empty stand's sweep holds an echo as strong as the plate's. Check which file is which, or take the plate off and sweep the empty stand again.</source>
      <translation>空の架台の掃引に、金属板と同程度の反射波があります。ファイルの取り違えがないか確認するか、金属板を外して空の架台を掃引し直してください。</translation>
    </message>
    <message>
      <source>The file is damaged.</source>
      <translation>ファイルが壊れています。</translation>
    </message>
    <message>
      <source>The floor has absorber, but the map is compared with a site over metal ground. For a fully lined room, set free_space: true.</source>
      <translation>床に吸収体がありますが、マップは金属大地面のサイトと比較しています。全面に吸収体がある部屋では free_space: true を指定してください。</translation>
    </message>
    <message>
      <source>The gate was set by hand for: {panels}.</source>
      <translation>ゲートを手動で設定したパネル: {panels}</translation>
    </message>
    <message>
      <source>The gate, {start_ns:.4g} to {stop_ns:.4g} ns, misses or cuts the plate's echo at {echo_ns:.4g} ns. Move or widen the gate, or leave it to be found.</source>
      <translation>ゲート ({start_ns:.4g} ～ {stop_ns:.4g} ns) に、{echo_ns:.4g} ns の金属板の反射波が収まっていません。ゲートを動かすか広げるか、自動設定にしてください。</translation>
    </message>
    <message>
      <source>The ground bounce comes only {room:.1f} ns after the echo, and a gate needs {needed:.1f} ns. Raise the stand, or sweep a wider band.</source>
      <translation>反射波と地面反射波の差が {room:.1f} ns しかありませんが、ゲートには {needed:.1f} ns 必要です。架台を高くするか、帯域を広げてください。</translation>
    </message>
    <message>
      <source>The height steps are so long that they can miss the strongest signal by {loss:.1f} dB. Measure again with shorter steps.</source>
      <translation>高さの刻みが粗く、最大の信号を {loss:.1f} dB 見落とすおそれがあります。刻みを細かくして測り直してください。</translation>
    </message>
    <message>
      <source>The height steps are too long to follow the ripple of a floor echo at the top of the band. Measure again with steps of at most {step:.1f} cm.</source>
      <translation>高さの刻みが粗く、帯域の上端で床面反射のリップルを追えません。{step:.1f} cm 以下の刻みで測り直してください。</translation>
    </message>
    <message>
      <source>The label reads {scanned}, but this step is for panel {panel}. Lay the right panel, or skip this one.</source>
      <translation>ラベルは {scanned} ですが、この手順の対象はパネル {panel} です。正しいパネルを載せるか、スキップしてください。</translation>
    </message>
    <message>
      <source>The level with the cables joined changed by {drift:.1f} dB during the measurement. Check the cables and connectors, let the analyser warm up, and measure again.</source>
      <translation>ケーブル直結時のレベルが測定中に {drift:.1f} dB 変化しました。ケーブルとコネクタを確認し、アナライザを暖機してから測り直してください。</translation>
    </message>
    <message>
      <source>The limit lies within the usual scatter of the process, so some panels will fail.</source>
      <translation>規格値が工程の通常のばらつきの範囲内にあるため、一部のパネルは不合格になります。</translation>
    </message>
    <message>
      <source>The lot is on hold until a cause is entered for the failure of: {panels}.</source>
      <translation>次のパネルの不合格の原因が入力されるまで、ロットは出荷保留です: {panels}</translation>
    </message>
    <message>
      <source>The lot's mean is {mean:.2f} dB at {mhz:g} MHz, above its limit of {limit:g} dB.</source>
      <translation>{mhz:g} MHz でのロット平均は {mean:.2f} dB で、規格値 {limit:g} dB を超えています。</translation>
    </message>
    <message>
      <source>The lot's mean is {mean:.2f} dB at {mhz:g} MHz, and its limit of {limit:g} dB lies within the 95 % interval.</source>
      <translation>{mhz:g} MHz でのロット平均は {mean:.2f} dB で、規格値 {limit:g} dB が 95 % 区間の中にあります。</translation>
    </message>
    <message>
      <source>The lot's verdict does not cover these scrapped panels, which must not ship: {panels}.</source>
      <translation>次のパネルは廃棄済みでロットの判定に含まれません。出荷しないでください: {panels}</translation>
    </message>
    <message>
      <source>The margin is smaller than the uncertainty: at {frequency_mhz:.0f} MHz the 95 % interval lies on both sides of the limit. Measure again, or narrow the interval with a site file and a sweep of the empty stand.</source>
      <translation>余裕が不確かさより小さく、{frequency_mhz:.0f} MHz で 95 % 区間が規格値をまたいでいます。測り直すか、サイトの指定と空の架台の掃引で区間を狭めてください。</translation>
    </message>
    <message>
      <source>The mast lies outside the square. Only the square's area is counted.</source>
      <translation>送信塔がマップの範囲外にあります。範囲内の面積だけを数えています。</translation>
    </message>
    <message>
      <source>The mean is taken over the dB values of the panels that are not scrapped.</source>
      <translation>平均は、廃棄していないパネルの dB 値について求めた。</translation>
    </message>
    <message>
      <source>The name {name} is taken. Choose another.</source>
      <translation>名前 {name} はすでに使われています。別の名前にしてください。</translation>
    </message>
    <message>
      <source>The normalised site attenuation of an ideal site.</source>
      <translation>理想サイトの正規化サイトアッテネーションを計算します。</translation>
    </message>
    <message>
      <source>The panel reflects like the metal plate: its echo did not change. Take the plate off and sweep again. If it was off, check that the plate's sweep has the plate in it, and that the panel lies face up.</source>
      <translation>パネルの反射波が金属板と変わりません。金属板を外して掃引し直してください。外してあった場合は、金属板の掃引時に金属板が載っていたか、パネルの表面が上を向いているかを確認してください。</translation>
    </message>
    <message>
      <source>The panel rings for longer than the gate lasts, so a sharp peak or dip at {bands} MHz reads too shallow. Set a longer gate, and subtract a sweep of the empty stand.</source>
      <translation>パネルの残響がゲートより長いため、{bands} MHz の鋭いピークやディップが実際より浅く出ています。ゲートを長くし、空の架台の掃引を差し引いてください。</translation>
    </message>
    <message>
      <source>The panel's echo is compared with that of a metal plate laid on it. Reflection is 20 log10 |R|, so 0 dB is total reflection and a lower value is better.</source>
      <translation>パネルの反射波を、その上に置いた金属板の反射波と比較する。反射量は 20 log10 |R| で、0 dB が全反射であり、値が低いほど良い。</translation>
    </message>
    <message>
      <source>The panel's echo is no stronger than the waves that harmonic analysis dropped, so its result is unsteady. Use the model method, or the gate.</source>
      <translation>パネルの反射波が調和解析で除いた波より強くないため、結果が不安定です。モデル法かゲート法を使ってください。</translation>
    </message>
    <message>
      <source>The panel's echo is {excess_db:.0f} dB stronger than the plate's. Either plate and panel are swapped, or the plate's sweep has no echo. Check the files, or sweep again.</source>
      <translation>パネルの反射波が金属板より {excess_db:.0f} dB 強くなっています。金属板とパネルが入れ替わっているか、金属板の掃引に反射波がありません。ファイルを確認するか、掃引し直してください。</translation>
    </message>
    <message>
      <source>The panel's strongest echo, at {time_ns:.4g} ns, lies outside the gate. Lay the panel's face where the plate was and clear the stand's surroundings, or widen the gate.</source>
      <translation>パネルの最も強い反射波 ({time_ns:.4g} ns) がゲートの外にあります。パネルの表面を金属板と同じ位置にして架台の周囲を片付けるか、ゲートを広げてください。</translation>
    </message>
    <message>
      <source>The panel's sweep shows no echo at all from the stand, as if the stand were empty or a cable were off. Check that the panel is in place and the cables are connected; then sweep again.</source>
      <translation>パネルの掃引に架台からの反射波がまったくありません。架台が空か、ケーブルが外れている可能性があります。パネルの設置とケーブルの接続を確認して、掃引し直してください。</translation>
    </message>
    <message>
      <source>The plate sweep is older than {minutes:g} minutes, or the analyser has changed. It is measured again before the next panel.</source>
      <translation>金属板の掃引から {minutes:g} 分以上経過したか、アナライザが変わりました。次のパネルの前に金属板を測り直します。</translation>
    </message>
    <message>
      <source>The plate sweep was over {minutes:g} minutes old when this panel was swept. Repeat the sweep: the plate will be measured again first.</source>
      <translation>このパネルの掃引時、金属板の掃引から {minutes:g} 分以上経過していました。再掃引してください。先に金属板を測り直します。</translation>
    </message>
    <message>
      <source>The plate sweeps before and after this panel differ by more than the procedure allows ({drift:.2f} dB in level). Retest it if its margin is small.</source>
      <translation>このパネルの前後の金属板の掃引の差が、手順の許容値を超えています (レベルで {drift:.2f} dB)。余裕が小さい場合は再試験してください。</translation>
    </message>
    <message>
      <source>The plate's and the panel's sweeps are the same. Check that the same file was not given twice, and that the analyser is sweeping.</source>
      <translation>金属板とパネルの掃引が同一です。同じファイルを 2 回指定していないか、アナライザが掃引しているかを確認してください。</translation>
    </message>
    <message>
      <source>The plate's echo comes at {found_ns:.1f} ns, but the site file puts it at {drawn_ns:.1f} ns: the antennas seem to be {found_m:.2f} m from the panel, not {drawn_m:g} m. Check that the site file is this site's, and the through calibration.</source>
      <translation>金属板の反射波は {found_ns:.1f} ns ですが、サイトの設定では {drawn_ns:.1f} ns です。アンテナとパネルの距離は {drawn_m:g} m ではなく {found_m:.2f} m のようです。サイトの設定とスルー校正を確認してください。</translation>
    </message>
    <message>
      <source>The plate's echo has moved by {level:+.2f} dB and {delay:+.0f} ps since its last sweep. If the plate lies badly, lay it again and repeat. If you keep this sweep, the panels between the two are flagged.</source>
      <translation>金属板の反射波が前回の掃引から {level:+.2f} dB、{delay:+.0f} ps 変化しました。金属板の置き方が悪ければ、置き直して再掃引してください。この掃引を採用すると、その間のパネルに警告が付きます。</translation>
    </message>
    <message>
      <source>The plate's echo is {shortfall_db:.0f} dB weaker than the site should give. Check that the plate covers the panel, the antennas' aim, and the through calibration.</source>
      <translation>金属板の反射波が、このサイトで予想される値より {shortfall_db:.0f} dB 弱くなっています。金属板がパネルを覆っているか、アンテナの向き、スルー校正を確認してください。</translation>
    </message>
    <message>
      <source>The plate's sweep shows no echo from the plate. Check that the plate is on the stand, that the antennas are aimed at it and that the cables are connected; then sweep again.</source>
      <translation>金属板の掃引に金属板の反射波がありません。金属板が架台にあること、アンテナの向き、ケーブルの接続を確認して、掃引し直してください。</translation>
    </message>
    <message>
      <source>The plate's trace is no clean spiral (spread {spread:.2f}; 0.1 is good), so its four edge waves do not arrive together. The model method does not need them to.</source>
      <translation>金属板の軌跡がきれいならせんになりません (ばらつき {spread:.2f}、良好な値は 0.1)。4 辺の回折波が同時に届いていません。モデル法ならこの条件は不要です。</translation>
    </message>
    <message>
      <source>The process is drifting, as seen at panel {panel}. Check the moulds, the materials and the standard panel before a panel fails.</source>
      <translation>パネル {panel} の時点で工程にドリフトが見られます。不合格が出る前に、型枠、材料、標準パネルを確認してください。</translation>
    </message>
    <message>
      <source>The ray-traced departure of a small chamber from an open site.</source>
      <translation>小型暗室のオープンサイトからの偏差をレイトレースで求めます。</translation>
    </message>
    <message>
      <source>The readings do not span 30 to 1000 MHz, and the verdict holds for their band only. Measure the rest to validate the site.</source>
      <translation>測定値が 30 ～ 1000 MHz の全域を含まないため、判定は測定した帯域に限られます。サイトの適合確認には残りの帯域も測定してください。</translation>
    </message>
    <message>
      <source>The reflection is above 0 dB at {bands} MHz, which no panel can do. Check that the plate is flat, as large as the panel and laid in the same place.</source>
      <translation>{bands} MHz で反射量が 0 dB を超えていますが、これは物理的にあり得ません。金属板が平らで、パネルと同じ大きさで、同じ位置に置かれているか確認してください。</translation>
    </message>
    <message>
      <source>The results or particulars have changed since that issue.</source>
      <translation>前回の発行後に結果または記載事項が変更されたため。</translation>
    </message>
    <message>
      <source>The results relate only to the items tested. This report may be reproduced only in full.</source>
      <translation>試験結果は試験した品目のみに関するものである。本成績書の一部だけを複製してはならない。</translation>
    </message>
    <message>
      <source>The room is less than {count} wavelengths across, where rays describe it poorly. Take the map as a rough guide, and measure.</source>
      <translation>部屋の大きさが {count} 波長未満のため、レイトレースの精度が落ちます。マップは目安とし、実測してください。</translation>
    </message>
    <message>
      <source>The run could not start. {problem}</source>
      <translation>測定を開始できませんでした。{problem}</translation>
    </message>
    <message>
      <source>The run is finished.</source>
      <translation>測定が終了しました。</translation>
    </message>
    <message>
      <source>The run was stopped. Every finished sweep is saved.</source>
      <translation>測定を中止しました。完了した掃引はすべて保存されています。</translation>
    </message>
    <message>
      <source>The set-up drifted by {level_db:+.2f} dB and {delay_ps:+.0f} ps between the plate's sweep and the panel's. Measure the plate again.</source>
      <translation>金属板とパネルの掃引の間に、測定系が {level_db:+.2f} dB、{delay_ps:+.0f} ps ドリフトしました。金属板を測り直してください。</translation>
    </message>
    <message>
      <source>The signal's delay did not change with height as it must. Check that the mast moves and that the signal comes through the antennas, then measure again.</source>
      <translation>信号の遅延が高さに応じて変化していません。マストが動いているか、信号がアンテナを通っているかを確認して、測り直してください。</translation>
    </message>
    <message>
      <source>The site from the side</source>
      <translation>サイトの側面図</translation>
    </message>
    <message>
      <source>The site is known, so its edge waves are corrected by a full-wave model.</source>
      <translation>サイトの情報をもとに、フルウェーブモデルで端部回折波を補正しています。</translation>
    </message>
    <message>
      <source>The site is known, so its edge waves are corrected. The panel's thickness is not, so the interval allows for a thick one; give panel_thickness_m to narrow it.</source>
      <translation>サイトの情報をもとに端部回折波を補正しています。パネルの厚さが不明のため、区間は厚いパネルを見込んでいます。厚さ (panel_thickness_m) を指定すると区間が狭くなります。</translation>
    </message>
    <message>
      <source>The site is known, so its edge waves are corrected: by the full-wave model up to {solved_mhz:.0f} MHz, and above that by physical optics, with a wider interval.</source>
      <translation>サイトの情報をもとに端部回折波を補正しています。{solved_mhz:.0f} MHz まではフルウェーブモデル、それ以上は物理光学近似によるため区間が広くなります。</translation>
    </message>
    <message>
      <source>The site's angle is {angle_deg:g}°, but the specification holds at {wanted}. Measure at that angle, or choose another specification.</source>
      <translation>サイトの入射角は {angle_deg:g}° ですが、規格の入射角は {wanted} です。その角度で測定するか、別の規格を選んでください。</translation>
    </message>
    <message>
      <source>The site's drawing gives {delay:.2f} ns</source>
      <translation>サイトの寸法からの計算値 {delay:.2f} ns</translation>
    </message>
    <message>
      <source>The site's model does not explain the plate's sweep, so it is not used.</source>
      <translation>サイトのモデルが金属板の掃引と合わないため、モデルは使っていません。</translation>
    </message>
    <message>
      <source>The site's model misses the plate's echo by {percent:.0f} %, so the edge waves are not well known. Check the site file's panel size, thickness, angle, polarisation and antennas, the through calibration, and that the plate is flat and covers the panel.</source>
      <translation>サイトのモデルと金属板の反射波が {percent:.0f} % 食い違うため、端部回折波を正確に求められません。サイトの設定 (パネルの寸法と厚さ、入射角、偏波、アンテナ)、スルー校正、金属板が平らでパネルを覆っていることを確認してください。</translation>
    </message>
    <message>
      <source>The specification limits moisture, and none was entered for this panel.</source>
      <translation>規格に含水率の上限がありますが、このパネルの含水率は未入力です。</translation>
    </message>
    <message>
      <source>The spiral fit needs a panel six wavelengths long, and this one is so only above {mhz:.0f} MHz. Use a longer panel, a higher band, or the model method.</source>
      <translation>らせん近似には 6 波長以上の長さのパネルが必要ですが、このパネルがそれを満たすのは {mhz:.0f} MHz 以上です。長いパネル、高い帯域、またはモデル法を使ってください。</translation>
    </message>
    <message>
      <source>The standard panel did not match its laboratory curve on {date}. Check the site, then run “Check the standard panel” (check-standard) again.</source>
      <translation>{date} の点検で、標準パネルが試験所の基準曲線と一致しませんでした。サイトを確認してから「標準パネルの点検」(check-standard) をやり直してください。</translation>
    </message>
    <message>
      <source>The standard panel does not match its laboratory curve. Check the aim, the cables and how the panel lies, then repeat the sweep.</source>
      <translation>標準パネルが試験所の基準曲線と一致しません。アンテナの向き、ケーブル、パネルの置き方を確認して、再掃引してください。</translation>
    </message>
    <message>
      <source>The standard panel has not been measured yet. Run “Check the standard panel” (check-standard).</source>
      <translation>標準パネルが未測定です。「標準パネルの点検」(check-standard) を実行してください。</translation>
    </message>
    <message>
      <source>The standard panel was last measured on {date}, over two months ago. Run “Check the standard panel” (check-standard).</source>
      <translation>標準パネルの最後の測定は {date} で、2 か月を過ぎています。「標準パネルの点検」(check-standard) を実行してください。</translation>
    </message>
    <message>
      <source>The sweep before it could not be trusted</source>
      <translation>直前の掃引が信頼できなかったため</translation>
    </message>
    <message>
      <source>The sweep has too few points: echoes {period_ns:.3g} ns apart fold onto one another and may fall inside the gate. Sweep with more points.</source>
      <translation>掃引の点数が足りません。{period_ns:.3g} ns 離れた反射波が折り返して重なり、ゲートに入るおそれがあります。点数を増やしてください。</translation>
    </message>
    <message>
      <source>The sweep is saved but cannot be used: {problem}</source>
      <translation>掃引は保存しましたが、使用できません: {problem}</translation>
    </message>
    <message>
      <source>The sweep is saved.</source>
      <translation>掃引を保存しました。</translation>
    </message>
    <message>
      <source>The sweep is saved. Keep it, or repeat it.</source>
      <translation>掃引を保存しました。次へ進むか、再掃引してください。</translation>
    </message>
    <message>
      <source>The sweep was stopped.</source>
      <translation>掃引を中止しました。</translation>
    </message>
    <message>
      <source>The sweep, {start_mhz:g}–{stop_mhz:g} MHz, does not cover the limit at {band} MHz, so the panel cannot pass. Sweep the specification's whole band.</source>
      <translation>掃引範囲 {start_mhz:g}–{stop_mhz:g} MHz が {band} MHz の規格値を含まないため、合格にできません。規格の全帯域を掃引してください。</translation>
    </message>
    <message>
      <source>The sweeps are of different parameters ({names}). Check that the files belong together.</source>
      <translation>掃引のパラメータが異なります ({names})。ファイルの組合せを確認してください。</translation>
    </message>
    <message>
      <source>The sweeps cannot be trusted, so they are only gated. See the warnings.</source>
      <translation>掃引が信頼できないため、ゲート処理のみ行いました。警告を確認してください。</translation>
    </message>
    <message>
      <source>The sweeps do not cover a limit on the lot's mean. Widen the sweep.</source>
      <translation>掃引範囲がロット平均の規格値を含んでいません。掃引範囲を広げてください。</translation>
    </message>
    <message>
      <source>The through calibration was the analyser's own, not a division on the PC.</source>
      <translation>スルー校正は PC 上の除算ではなく、アナライザの内蔵機能で行った。</translation>
    </message>
    <message>
      <source>The through reads only {level:.0f} dB. Check the cables and the antennas' aim, then repeat the sweep.</source>
      <translation>スルーのレベルが {level:.0f} dB しかありません。ケーブルとアンテナの向きを確認して、再掃引してください。</translation>
    </message>
    <message>
      <source>The trace holds points that are not numbers.</source>
      <translation>トレースに数値でない点があります。</translation>
    </message>
    <message>
      <source>The trace was cut short on its way.</source>
      <translation>トレースが転送の途中で途切れました。</translation>
    </message>
    <message>
      <source>The warning above is for: {places}.</source>
      <translation>上の警告の対象: {places}</translation>
    </message>
    <message>
      <source>The waves from the panel's ends and sides do not arrive together, as the spiral fit needs. Make the panel {width:.2f} m wide, or use the model method.</source>
      <translation>パネルの前後端と側端からの波が同時に届かず、らせん近似の条件を満たしません。パネルの幅を {width:.2f} m にするか、モデル法を使ってください。</translation>
    </message>
    <message>
      <source>The widest band under a limit. Free any of pitch, fin-width, fin-depth, face, core and air-gap, as in: pitch=20:60 core</source>
      <translation>規格値以下の帯域が最も広くなる寸法を求めます。pitch、fin-width、fin-depth、face、core、air-gap を可変にできます。例: pitch=20:60 core</translation>
    </message>
    <message>
      <source>Theory, and the allowed band</source>
      <translation>理論値と許容範囲</translation>
    </message>
    <message>
      <source>There are no results to follow yet.</source>
      <translation>傾向を表示できる結果がまだありません。</translation>
    </message>
    <message>
      <source>These results are simulated. They say nothing of any real item.</source>
      <translation>この結果はシミュレーションであり、実物の性能を示すものではない。</translation>
    </message>
    <message>
      <source>Thickest (mm)</source>
      <translation>最大厚さ (mm)</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>厚さ</translation>
    </message>
    <message>
      <source>Thickness (m)</source>
      <translation>厚さ (m)</translation>
    </message>
    <message>
      <source>Thickness (mm)</source>
      <translation>厚さ (mm)</translation>
    </message>
    <message>
      <source>Thinnest core (mm)</source>
      <translation>芯材の最小厚さ (mm)</translation>
    </message>
    <message>
      <source>This amends and replaces report {report}. Reason: {reason}</source>
      <translation>本成績書は成績書 {report} を改訂し、これに代わるものである。理由: {reason}</translation>
    </message>
    <message>
      <source>This lot</source>
      <translation>このロット</translation>
    </message>
    <message>
      <source>This panel</source>
      <translation>このパネル</translation>
    </message>
    <message>
      <source>This panel has a result that is not in these records. Import the whole lot from the station that measured it.</source>
      <translation>このパネルには、この記録にない結果があります。測定した端末からロット全体を取り込んでください。</translation>
    </message>
    <message>
      <source>This result is identical to that of panel {panel}. Check that the same file was not given for both.</source>
      <translation>この結果はパネル {panel} の結果と同一です。同じファイルを両方に指定していないか確認してください。</translation>
    </message>
    <message>
      <source>This site</source>
      <translation>このサイト</translation>
    </message>
    <message>
      <source>This version of panelbench reads panel {panel} differently from the one that measured it. Both results are kept, and the first still decides.</source>
      <translation>この版の panelbench では、パネル {panel} の結果が測定時の版と異なります。両方の結果を保存し、判定には最初の結果を使います。</translation>
    </message>
    <message>
      <source>Through</source>
      <translation>スルー</translation>
    </message>
    <message>
      <source>Through calibration</source>
      <translation>スルー校正</translation>
    </message>
    <message>
      <source>Through distance (m)</source>
      <translation>スルー距離 (m)</translation>
    </message>
    <message>
      <source>Time (ns)</source>
      <translation>時間 (ns)</translation>
    </message>
    <message>
      <source>Time response</source>
      <translation>時間応答</translation>
    </message>
    <message>
      <source>Time response (simulated)</source>
      <translation>時間応答 (シミュレーション)</translation>
    </message>
    <message>
      <source>Tip to centre (m)</source>
      <translation>先端から中心 (m)</translation>
    </message>
    <message>
      <source>Tips above the face</source>
      <translation>パネル表面からの先端の高さ</translation>
    </message>
    <message>
      <source>Tips above the ground</source>
      <translation>地面からの先端の高さ</translation>
    </message>
    <message>
      <source>Tips to each side of the centre</source>
      <translation>中心から先端までの水平距離</translation>
    </message>
    <message>
      <source>To (MHz)</source>
      <translation>終了 (MHz)</translation>
    </message>
    <message>
      <source>To check for drift, cover the last panel with the metal plate.</source>
      <translation>ドリフト確認のため、最後のパネルを金属板で覆ってください。</translation>
    </message>
    <message>
      <source>To tell the echo from the direct wave, face the antennas to each other and take the through.</source>
      <translation>反射波を直接波と区別するには、アンテナを向かい合わせてスルーを測定してください。</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>許容差</translation>
    </message>
    <message>
      <source>Tolerance (± dB)</source>
      <translation>許容差 (± dB)</translation>
    </message>
    <message>
      <source>Tolerances (± mm)</source>
      <translation>公差 (± mm)</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>ツール</translation>
    </message>
    <message>
      <source>Transmitter</source>
      <translation>送信アンテナ</translation>
    </message>
    <message>
      <source>Transmitter height (m)</source>
      <translation>送信高 (m)</translation>
    </message>
    <message>
      <source>Transmitter x y z (m)</source>
      <translation>送信位置 x y z (m)</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>傾向</translation>
    </message>
    <message>
      <source>Try again  [Enter]</source>
      <translation>再試行  [Enter]</translation>
    </message>
    <message>
      <source>Turn one antenna at a time until the level is highest.</source>
      <translation>レベルが最大になるまで、アンテナを 1 本ずつ動かしてください。</translation>
    </message>
    <message>
      <source>Two alike</source>
      <translation>同型 2 本</translation>
    </message>
    <message>
      <source>Two faults</source>
      <translation>2 つの不具合</translation>
    </message>
    <message>
      <source>Type a number.</source>
      <translation>数値を入力してください。</translation>
    </message>
    <message>
      <source>Type a whole number.</source>
      <translation>整数を入力してください。</translation>
    </message>
    <message>
      <source>Type the lot first.</source>
      <translation>先にロットを入力してください。</translation>
    </message>
    <message>
      <source>Type the reason</source>
      <translation>理由を入力</translation>
    </message>
    <message>
      <source>Type the reason first.</source>
      <translation>先に理由を入力してください。</translation>
    </message>
    <message>
      <source>UNDECIDED</source>
      <translation>判定保留</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>不確かさ</translation>
    </message>
    <message>
      <source>Uncertainty by cause</source>
      <translation>要因別の不確かさ</translation>
    </message>
    <message>
      <source>Uncorrected</source>
      <translation>補正なし</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>元に戻す</translation>
    </message>
    <message>
      <source>Unexpected error</source>
      <translation>予期しないエラー</translation>
    </message>
    <message>
      <source>Unfinished</source>
      <translation>未完了</translation>
    </message>
    <message>
      <source>Usable area</source>
      <translation>使用可能面積</translation>
    </message>
    <message>
      <source>Use the VISA library installed on this computer</source>
      <translation>このコンピュータにインストールされた VISA ライブラリを使う</translation>
    </message>
    <message>
      <source>Use this gate</source>
      <translation>このゲートで判定</translation>
    </message>
    <message>
      <source>VISA resource</source>
      <translation>VISA リソース</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>Verdict on lot {lot}</source>
      <translation>ロット {lot} の判定</translation>
    </message>
    <message>
      <source>Verdict on panel {panel}</source>
      <translation>パネル {panel} の判定</translation>
    </message>
    <message>
      <source>Verdict on run {run}</source>
      <translation>測定 {run} の判定</translation>
    </message>
    <message>
      <source>Vertical</source>
      <translation>垂直偏波</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>壁</translation>
    </message>
    <message>
      <source>Wall height (m)</source>
      <translation>壁の高さ (m)</translation>
    </message>
    <message>
      <source>Wall width (m)</source>
      <translation>壁の幅 (m)</translation>
    </message>
    <message>
      <source>Watch a small lot being inspected. It needs no analyser.</source>
      <translation>小さなロットの検査を自動で実演します。アナライザは不要です。</translation>
    </message>
    <message>
      <source>Waves from the ends</source>
      <translation>前後端からの波</translation>
    </message>
    <message>
      <source>Waves from the sides</source>
      <translation>側端からの波</translation>
    </message>
    <message>
      <source>Weather</source>
      <translation>天候</translation>
    </message>
    <message>
      <source>Weight, without backing</source>
      <translation>質量 (反射板を除く)</translation>
    </message>
    <message>
      <source>What passes through the gap between two shielding panels.</source>
      <translation>2 枚のシールドパネルの隙間からの漏洩を計算します。</translation>
    </message>
    <message>
      <source>What to measure</source>
      <translation>測定対象</translation>
    </message>
    <message>
      <source>Where a building's echo spoils television, with and without panels.</source>
      <translation>建物の反射によるテレビ受信障害の範囲を、パネルの有無で比較します。</translation>
    </message>
    <message>
      <source>Why did it fail?</source>
      <translation>原因を推定</translation>
    </message>
    <message>
      <source>Why did it fail? This goes on the report.</source>
      <translation>不合格の原因を入力してください。成績書に記載されます。</translation>
    </message>
    <message>
      <source>Why is it scrapped? This cannot be undone.</source>
      <translation>廃棄の理由を入力してください。この操作は取り消せません。</translation>
    </message>
    <message>
      <source>Why is it tested again? The first result is kept.</source>
      <translation>再試験の理由を入力してください。最初の結果も残ります。</translation>
    </message>
    <message>
      <source>Why is panel {panel} tested again?</source>
      <translation>パネル {panel} を再試験する理由を入力してください。</translation>
    </message>
    <message>
      <source>Widest band under {limit:g} dB</source>
      <translation>{limit:g} dB 以下の最大帯域</translation>
    </message>
    <message>
      <source>Width for equal edge paths</source>
      <translation>端部の経路長が等しくなる幅</translation>
    </message>
    <message>
      <source>With this gate (not judged)</source>
      <translation>このゲートの場合 (未判定)</translation>
    </message>
    <message>
      <source>With {db:g} dB panels</source>
      <translation>{db:g} dB のパネルあり</translation>
    </message>
    <message>
      <source>Withdraw</source>
      <translation>一覧から外す</translation>
    </message>
    <message>
      <source>Withdraw…</source>
      <translation>一覧から外す…</translation>
    </message>
    <message>
      <source>Working out the site's model</source>
      <translation>サイトのモデルを計算中</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>処理中…</translation>
    </message>
    <message>
      <source>Worst at</source>
      <translation>最悪点</translation>
    </message>
    <message>
      <source>Worst at {frequency}</source>
      <translation>最悪点 {frequency}</translation>
    </message>
    <message>
      <source>Worst edge error of a plain gate</source>
      <translation>ゲートのみの場合の最大端部誤差</translation>
    </message>
    <message>
      <source>Worst over {start:g}–{stop:g} MHz</source>
      <translation>{start:g}–{stop:g} MHz の最悪値</translation>
    </message>
    <message>
      <source>Worst reflection in the band (dB)</source>
      <translation>帯域内の最悪の反射量 (dB)</translation>
    </message>
    <message>
      <source>Writing the report…</source>
      <translation>成績書を作成中…</translation>
    </message>
    <message>
      <source>Yield</source>
      <translation>歩留まり</translation>
    </message>
    <message>
      <source>Yield under</source>
      <translation>歩留まりの規格</translation>
    </message>
    <message>
      <source>a like pair</source>
      <translation>同型 2 本</translation>
    </message>
    <message>
      <source>and panel</source>
      <translation>パネル</translation>
    </message>
    <message>
      <source>any</source>
      <translation>制限なし</translation>
    </message>
    <message>
      <source>any angle; or, for example, 30, 60</source>
      <translation>指定なし (例: 30, 60)</translation>
    </message>
    <message>
      <source>any at -14 dB</source>
      <translation>-14 dB の任意のパネル</translation>
    </message>
    <message>
      <source>as designed</source>
      <translation>設計どおり</translation>
    </message>
    <message>
      <source>as in face=12</source>
      <translation>例: face=12</translation>
    </message>
    <message>
      <source>as in its file</source>
      <translation>ファイルの値</translation>
    </message>
    <message>
      <source>as in pitch=2</source>
      <translation>例: pitch=2</translation>
    </message>
    <message>
      <source>as one of two faults: {value}</source>
      <translation>2 つの不具合の一方として: {value}</translation>
    </message>
    <message>
      <source>as recorded</source>
      <translation>記録どおり</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>自動</translation>
    </message>
    <message>
      <source>does not cover the band asked for</source>
      <translation>指定の帯域を含みません</translation>
    </message>
    <message>
      <source>fill this in</source>
      <translation>入力してください</translation>
    </message>
    <message>
      <source>for example {example}</source>
      <translation>例: {example}</translation>
    </message>
    <message>
      <source>free space</source>
      <translation>自由空間</translation>
    </message>
    <message>
      <source>horizontal</source>
      <translation>水平</translation>
    </message>
    <message>
      <source>metal</source>
      <translation>金属</translation>
    </message>
    <message>
      <source>must be a number, without its unit</source>
      <translation>単位を付けずに数値を入力してください</translation>
    </message>
    <message>
      <source>no ground</source>
      <translation>地面なし</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>制限なし</translation>
    </message>
    <message>
      <source>none</source>
      <translation>なし</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>不明</translation>
    </message>
    <message>
      <source>not known: a density is missing</source>
      <translation>不明 (密度が未設定)</translation>
    </message>
    <message>
      <source>one frequency</source>
      <translation>単一周波数</translation>
    </message>
    <message>
      <source>only for panels tested before</source>
      <translation>試験済みのパネルの場合のみ</translation>
    </message>
    <message>
      <source>only if an earlier report has changed</source>
      <translation>発行済みの内容が変わった場合のみ</translation>
    </message>
    <message>
      <source>published, but not confirmed by experiment</source>
      <translation>公表値 (実験では未確認)</translation>
    </message>
    <message>
      <source>the comma is unclear; use a decimal point</source>
      <translation>カンマの意味が不明確です。小数点にはピリオドを使ってください</translation>
    </message>
    <message>
      <source>the worst</source>
      <translation>最悪の周波数</translation>
    </message>
    <message>
      <source>under {db:.1f} dB</source>
      <translation>{db:.1f} dB 未満</translation>
    </message>
    <message>
      <source>unlikely</source>
      <translation>可能性は低い</translation>
    </message>
    <message>
      <source>usual</source>
      <translation>標準値</translation>
    </message>
    <message>
      <source>vertical</source>
      <translation>垂直</translation>
    </message>
    <message>
      <source>{count} heights from {low:g} to {high:g} m</source>
      <translation>{low:g} ～ {high:g} m の {count} 点</translation>
    </message>
    <message>
      <source>{count} panels, listed under Results</source>
      <translation>パネル {count} 枚 (「試験結果」に記載)</translation>
    </message>
    <message>
      <source>{count} runs, listed in the CSV summary</source>
      <translation>測定 {count} 回 (CSV の一覧に記載)</translation>
    </message>
    <message>
      <source>{db:.1f} dB at {mhz:.0f} MHz</source>
      <translation>{db:.1f} dB ({mhz:.0f} MHz)</translation>
    </message>
    <message>
      <source>{diameter:g} mm across, with a gap of {gap:.3g} mm; solved by {solver}</source>
      <translation>直径 {diameter:g} mm、ギャップ {gap:.3g} mm、{solver} で計算</translation>
    </message>
    <message>
      <source>{error:.1f} dB, for a panel at {limit:g} dB</source>
      <translation>{error:.1f} dB ({limit:g} dB のパネル)</translation>
    </message>
    <message>
      <source>{error:.1f} dB, for {panel}</source>
      <translation>{error:.1f} dB ({panel})</translation>
    </message>
    <message>
      <source>{fitted:.1f} {unit} ({low:.1f}–{high:.1f}), drawn as {nominal:.1f}; {percent:.0f} % likely</source>
      <translation>{fitted:.1f} {unit} ({low:.1f}–{high:.1f})、図面値 {nominal:.1f}、確率 {percent:.0f} %</translation>
    </message>
    <message>
      <source>{fitted:.1f} {unit}, drawn as {nominal:.1f}</source>
      <translation>{fitted:.1f} {unit}、図面値 {nominal:.1f}</translation>
    </message>
    <message>
      <source>{low:.1f} to {high:.1f} dB/m</source>
      <translation>{low:.1f} ～ {high:.1f} dB/m</translation>
    </message>
    <message>
      <source>{metres:g} m behind the wall, at {mhz:.0f} MHz</source>
      <translation>壁の後方 {metres:g} m、{mhz:.0f} MHz</translation>
    </message>
    <message>
      <source>{name}: {angle:g}°, {polarisation}, {antenna} antennas at {distance:g} m, panel {length:g} × {width:g} m</source>
      <translation>{name}: {angle:g}°、{polarisation}、アンテナ {antenna} (距離 {distance:g} m)、パネル {length:g} × {width:g} m</translation>
    </message>
    <message>
      <source>{new} (was {old})</source>
      <translation>{new} (変更前 {old})</translation>
    </message>
    <message>
      <source>{parameter} in {source} ends in zeros, so it was saved before the sweep had finished. Measure it again.</source>
      <translation>{source} の {parameter} は末尾がゼロで、掃引の完了前に保存されています。測り直してください。</translation>
    </message>
    <message>
      <source>{parameter} in {source} is an exact copy of {original}, so only one of them was measured. Choose that parameter, or measure it again.</source>
      <translation>{source} の {parameter} は {original} と完全に同じで、一方しか測定されていません。測定したパラメータを選ぶか、測り直してください。</translation>
    </message>
    <message>
      <source>{parameter} in {source} is stated to be real and imaginary parts, but looks like a magnitude and degrees. Correct the file's heading, or save it again.</source>
      <translation>{source} の {parameter} は実部と虚部と記載されていますが、振幅と度のように見えます。ファイルの見出しを修正するか、保存し直してください。</translation>
    </message>
    <message>
      <source>{parameter} in {source} is zero or the same at every frequency, so it was never swept. Choose the parameter that was measured, or measure it again.</source>
      <translation>{source} の {parameter} はゼロまたは全周波数で同じ値で、掃引されていません。測定したパラメータを選ぶか、測り直してください。</translation>
    </message>
    <message>
      <source>{parameter}, {start:g}–{stop:g} MHz, {points} points, IF bandwidth {bandwidth:g} Hz, {power:g} dBm, averaging {averages}</source>
      <translation>{parameter}、{start:g}–{stop:g} MHz、{points} 点、IF 帯域幅 {bandwidth:g} Hz、{power:g} dBm、平均回数 {averages}</translation>
    </message>
    <message>
      <source>{passed} of {total} panels passed</source>
      <translation>{total} 枚中 {passed} 枚が合格</translation>
    </message>
    <message>
      <source>{percent:.0f} % likely</source>
      <translation>確率 {percent:.0f} %</translation>
    </message>
    <message>
      <source>{problem} Leave the stand as it is. Confirm to try again.</source>
      <translation>{problem} 架台はそのままにして、再試行してください。</translation>
    </message>
    <message>
      <source>{problem} Nothing is lost yet. Confirm to save again.</source>
      <translation>{problem} データはまだ失われていません。再試行するともう一度保存します。</translation>
    </message>
    <message>
      <source>{rms:.2f} dB rms; largest {largest:+.2f} dB, at x = {x:g} m, y = {y:g} m</source>
      <translation>{rms:.2f} dB rms、最大 {largest:+.2f} dB (x = {x:g} m、y = {y:g} m)</translation>
    </message>
    <message>
      <source>{seconds} s left</source>
      <translation>残り {seconds} 秒</translation>
    </message>
    <message>
      <source>{source} does not say whether its magnitudes are linear or in dB, and linear was assumed. Add (dB) or (linear) to the column's name.</source>
      <translation>{source} には振幅が真数か dB かの記載がないため、真数とみなしました。列名に (dB) または (linear) を付けてください。</translation>
    </message>
    <message>
      <source>{source} does not state its frequency unit, so {unit} was assumed from the size of the numbers. If that is wrong, state the unit in the file.</source>
      <translation>{source} には周波数の単位の記載がないため、数値の大きさから {unit} とみなしました。違う場合はファイルに単位を記載してください。</translation>
    </message>
    <message>
      <source>{source} does not state the format of its values, so {form} was assumed from the numbers (RI: real and imaginary; MA: magnitude and degrees; DB: dB and degrees). To be sure, save it as Touchstone with an option line such as '# Hz S RI R 50'.</source>
      <translation>{source} には値の形式の記載がないため、数値から {form} とみなしました (RI: 実部と虚部、MA: 振幅と度、DB: dB と度)。確実にするには、'# Hz S RI R 50' のようなオプション行付きの Touchstone で保存してください。</translation>
    </message>
    <message>
      <source>{source} does not state the unit of its phase, and {unit} was assumed. Add (deg) or (rad) to the column's name.</source>
      <translation>{source} には位相の単位の記載がないため、{unit} とみなしました。列名に (deg) または (rad) を付けてください。</translation>
    </message>
    <message>
      <source>{source} was saved with this warning: {warning}</source>
      <translation>{source} には保存時の警告があります: {warning}</translation>
    </message>
    <message>
      <source>{spread:.1f} dB in the mean</source>
      <translation>平均で {spread:.1f} dB</translation>
    </message>
    <message>
      <source>{start:.0f}–{stop:.0f} MHz, at least {width:.0f} MHz wide</source>
      <translation>{start:.0f}–{stop:.0f} MHz、幅 {width:.0f} MHz 以上</translation>
    </message>
    <message>
      <source>{start:.0f}–{stop:.0f} MHz, {width:.0f} MHz wide</source>
      <translation>{start:.0f}–{stop:.0f} MHz、幅 {width:.0f} MHz</translation>
    </message>
    <message>
      <source>{start:g} to {stop:g} MHz</source>
      <translation>{start:g} ～ {stop:g} MHz</translation>
    </message>
    <message>
      <source>{text} can be read in two ways. Type it without a comma.</source>
      <translation>{text} は 2 通りに読めます。カンマなしで入力してください。</translation>
    </message>
    <message>
      <source>{text} is not a number.</source>
      <translation>{text} は数値ではありません。</translation>
    </message>
    <message>
      <source>{usable:g} m² of {mapped:g} m² lie within ±{tolerance:g} dB</source>
      <translation>{mapped:g} m² のうち {usable:g} m² が ±{tolerance:g} dB 以内</translation>
    </message>
  </context>
</TS>
