<Suppressions>
  <!-- The key's constraint went from unmanaged to notnull. Every unmanaged type satisfies notnull, so every caller and subclass still compiles and loads. -->
  <Suppression>
    <DiagnosticId>CP0021</DiagnosticId>
    <Target>T:Collections.Family.ThinMap`2``0:notnull</Target>
  </Suppression>
  <Suppression>
    <DiagnosticId>CP0021</DiagnosticId>
    <Target>T:Collections.Family.ThinMap`3``0:notnull</Target>
  </Suppression>
  <Suppression>
    <DiagnosticId>CP0021</DiagnosticId>
    <Target>T:Collections.Family.ThinMap`3``0:unmanaged</Target>
  </Suppression>
</Suppressions>
