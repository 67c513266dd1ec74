(** The lemmas of the section "Norms" of docs/lemmas.md. Their words are defined in Zfr.v, where
    [cyclic_norm_statement] also says that [Norm] is the norm and that [nu] is an exact quotient. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Zfr.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** The set that a list stands for. *)
Definition members p r (A : 'I_r -> 'F_p) : {set 'F_p} := [set A k | k : 'I_r].

(** * norm-orbits *)

(** nu is constant on each orbit of x -> a x + c, in whatever order the sets are listed. *)
Definition nu_constant_on_orbits : Prop :=
  forall p r (S S' I I' : 'I_r -> 'F_p) a c, prime p -> injective S' -> injective I' -> a != 0 ->
  members S' = members S -> members I' = [set a * x + c | x in members I] ->
  nu S' I' = nu S I.

(** Take any field of characteristic q <> p, and any alpha of order p in it. The cyclic code is
    MDS exactly when q divides no nu. *)
Definition nu_decides_cyclic_code : Prop :=
  forall p r (S : 'I_r -> 'F_p) (F : fieldType) q (alpha : F),
  prime p -> injective S -> q \in [char F] -> q != p -> p.-primitive_root alpha ->
  cyclic_MDS alpha S <-> forall I, injective I -> ~~ (q %| nu S I)%N.

(** In characteristic 0, where [char F] holds no prime, the cyclic code is always MDS. *)
Definition cyclic_code_in_characteristic_0 : Prop :=
  forall p r (S : 'I_r -> 'F_p) (F : fieldType) (alpha : F),
  prime p -> injective S -> [char F] =i pred0 -> p.-primitive_root alpha -> cyclic_MDS alpha S.

(** There is such a field for each prime q, so the verifier can speak of the characteristic alone. *)
Definition alpha_exists : Prop :=
  forall p q, prime p -> prime q -> q != p ->
  exists (F : fieldType) (alpha : F), q \in [char F] /\ p.-primitive_root alpha.

(** The verifier holds Delta_I only as some f that agrees with it modulo x^p - 1. The resultant of
    f and Phi gives the norm, and q divides nu exactly when they have a common factor mod q. *)
Definition nu_from_remainder : Prop :=
  forall p r (S I : 'I_r -> 'F_p) (f g : {poly int}), prime p -> injective S -> injective I ->
  minor 'X S I = f + g * ('X^p - 1) ->
  absz (resultant f (Phi p)) = Norm S I /\
  forall q, prime q -> q != p ->
  coprimep (map_poly intr (Phi p)) (map_poly intr f : {poly 'F_q}) = ~~ (q %| nu S I)%N.

Definition norm_orbits_statement : Prop :=
  [/\ nu_constant_on_orbits, nu_decides_cyclic_code, cyclic_code_in_characteristic_0,
      alpha_exists & nu_from_remainder].

(** * norm-duality *)

Definition norm_duality_statement : Prop :=
  forall p r k (S I : 'I_r -> 'F_p) (S' I' : 'I_k -> 'F_p), prime p ->
  injective S -> injective I -> injective S' -> injective I' ->
  members S' = ~: members S -> members I' = ~: members I ->
  nu S' I' = nu S I.

(** * block-norm *)

(** The blocks I form a square matrix, and |D_I|^r = nu(I). So they are invertible in
    characteristic q, which may be p, exactly when q does not divide nu(I). In
    characteristic 0, Z(p, r) is always MDS. *)
Definition block_norm_statement : Prop :=
  forall p r (S : 'I_r -> 'F_p), prime p -> (r %| p.-1)%N -> lists_roots S ->
  (forall I : 'I_r -> 'F_p, #|Hrow p| = #|Hcol I| /\ (D I ^ r)%N = nu S I) /\
  (forall F : fieldType, [char F] =i pred0 -> Z_MDS p r F) /\
  forall (F : fieldType) q, q \in [char F] ->
  (forall I, invertible (H F I) <-> ~~ (q %| nu S I)%N) /\
  (Z_MDS p r F <-> forall I, injective I -> ~~ (q %| nu S I)%N).
