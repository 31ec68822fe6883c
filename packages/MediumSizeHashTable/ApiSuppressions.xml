<Suppressions>
  <!-- The key need no longer be an integer. No virtual member is generic, so a subclass keeps whatever constraints it declared. -->
  <Suppression>
    <DiagnosticId>CP0021</DiagnosticId>
    <Target>T:Collections.Family.MediumSizeHashTable`3``0:T:System.Numerics.IBinaryInteger{`0}</Target>
  </Suppression>
</Suppressions>
