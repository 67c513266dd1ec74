(** Louidor and Roth, "Lowest-Density MDS Codes over Extension Alphabets": the array code Z(p, r),
    and the minors of cyclic codes of prime length p.

    ['F_p] is the field of residues mod p, and ['I_r] is {0, ..., r-1}. A set of r residues is
    given by a list without repeats: an injective function from ['I_r] to ['F_p]. *)
From mathcomp Require Import all_ssreflect all_algebra algC algnum.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** * Matrices whose rows and columns are indexed by finite sets *)

Definition mx_of (R : Type) (T U : finType) (A : T -> U -> R) : 'M[R]_(#|T|, #|U|) :=
  \matrix_(i, j) A (enum_val i) (enum_val j).

Definition invertible (R : ringType) m n (A : 'M[R]_(m, n)) : Prop :=
  exists B, A *m B = 1%:M /\ B *m A = 1%:M.

(** |det A|. If m and n differ, the zero matrix stands in for A. *)
Definition absdet (R : numDomainType) m n (A : 'M[R]_(m, n)) : R :=
  `|\det (conform_mx (0 : 'M_m) A)|.

Section Objects.
Variables p r : nat.
Implicit Types S I : 'I_r -> 'F_p.

(** * The code Z(p, r), for an r that divides p - 1 (Section II) *)

(** The class of x is {0}, or the coset of x by the r-th roots of unity. *)
Definition cls (x : 'F_p) : {set 'F_p} := [set y | y ^+ r == x ^+ r].
Definition classes : {set {set 'F_p}} := [set cls x | x : 'F_p].

(** [H R I] is made of the blocks I 0, ..., I (r-1) of the parity-check matrix H(p, r), over the
    ring R. It has a row for each l <> 0. Block i has a column for each class C that does not hold
    -i, with a 1 where l - i is in C. *)
Definition Hrow := [finType of {l : 'F_p | l != 0}].
Definition Hcol I :=
  [finType of {c : 'I_r * {set 'F_p} | (c.2 \in classes) && (- I c.1 \notin c.2)}].
Definition Hentry (R : ringType) I (l : Hrow) (c : Hcol I) : R :=
  (val l - I (val c).1 \in (val c).2)%:R.
Definition H (R : ringType) I := mx_of (@Hentry R I).

(** Z(p, r) is MDS over F: any r distinct blocks form an invertible matrix. *)
Definition Z_MDS (F : fieldType) : Prop := forall I, injective I -> invertible (H F I).

(** |D_I|, where D_I is the determinant of the blocks I over the integers. *)
Definition D I : nat := absz (absdet (H [ringType of int] I)).

(** S lists the r-th roots of unity mod p. *)
Definition lists_roots S : Prop := injective S /\ forall m, S m ^+ r = 1.

(** * Cyclic codes of length p (Section VI) *)

(** Delta_I(x) = det (x^(s i)), for s in S and i in I. *)
Definition minor (R : comRingType) (x : R) S I : R :=
  \det (\matrix_(m, k) x ^+ (S m * I k)%N).

(** The code with the roots a^s, for s in S, is MDS. Here a will have order p. *)
Definition cyclic_MDS (F : fieldType) (a : F) S : Prop :=
  forall I, injective I -> minor a S I != 0.

(** Phi_p = 1 + x + ... + x^(p-1). *)
Definition Phi : {poly int} := \poly_(i < p) 1.

(** |N(Delta_I(zeta))|, where N is the norm from Q(zeta) and zeta has order p. It is defined as
    the resultant of Delta_I(x) and Phi_p, and proved to be the product of the conjugates. *)
Definition Norm S I : nat := absz (resultant (minor ('X : {poly int}) S I) Phi).

(** The reduced norm. The division is proved to be exact. *)
Definition nu S I : nat := (Norm S I %/ p ^ 'C(r, 2))%N.
End Objects.

(** * Lowest density *)

(** The columns (i, C), among all p blocks of H(p, r), that have a 1 in row l. *)
Definition ones_in_row p r (l : 'F_p) : {set 'F_p * {set 'F_p}} :=
  [set c | [&& c.2 \in classes p r, - c.1 \notin c.2 & l - c.1 \in c.2]].

(** H(p, r) is systematic, and has p - r + 1 ones in each row. For an MDS code, this is what the
    paper calls lowest density. *)
Definition lowest_density p r : Prop :=
  forall l : 'F_p, l != 0 ->
  (exists c, forall l' : 'F_p, c \in ones_in_row r l' <-> l' = l) /\
  #|ones_in_row r l| = (p - r + 1)%N.

(** * Theorem 3.1, and the exception of Section V

    [q \in [char F]] says that the prime q is the characteristic of F, and [p.-1] is p - 1.
    Both are stated for every field of characteristic 2. *)

Definition two_is_primitive p : bool := p.-1.-primitive_root (2%:R : 'F_p).

Definition zfr_r3_statement : Prop :=
  forall p (F : fieldType), prime p -> (p %% 3 = 1)%N -> two_is_primitive p -> 2%N \in [char F] ->
  Z_MDS p 3 F /\ lowest_density p 3.

Definition zfr_r4_exception_statement : Prop :=
  forall F : fieldType, 2%N \in [char F] -> ~ Z_MDS 13 4 F.

(** * Theorem 3.3

    A bound with a fractional exponent is raised to a power, and its denominator is cleared. *)

(** The cases as Theorem 6.2 and Lemma 7.1 give them: Theorem 3.3's own list is partly lost in the
    scan that was read. With b = (p-1)/r and k = p - r, the bounds on q are
    (r^(p-1) / p^(r-1))^(1/2) for odd r, and r^(p-1) / p^(r-1) for even r; for even r and odd b
    it is also enough to pass (k^(p-1) / p^(k-1))^(k/(2r)). *)
Definition paper_cases (p r q : nat) : Prop :=
  let b := (p.-1 %/ r)%N in let k := (p - r)%N in
  [\/ r \in [:: 1; 2; p.-1],
      odd r /\ r ^ p.-1 < q ^ 2 * p ^ r.-1,
      ~~ odd r /\ r ^ p.-1 < q * p ^ r.-1
    | [/\ ~~ odd r, odd b & (k ^ p.-1) ^ k < q ^ (2 * r) * (p ^ k.-1) ^ k]]%N.

(** Beyond the paper: characteristic p always works, and the first and last bounds hold whatever
    the parities of r and b. *)
Definition wider_cases (p r q : nat) : Prop :=
  let k := (p - r)%N in
  [\/ q = p, r ^ p.-1 < q ^ 2 * p ^ r.-1 | (k ^ p.-1) ^ k < q ^ (2 * r) * (p ^ k.-1) ^ k]%N.

(** Also stronger than the paper in that F may be infinite, and q need not be primitive mod p. *)
Definition zfr_large_characteristic_statement : Prop :=
  forall p r (F : fieldType) q, prime p -> (r %| p.-1)%N -> q \in [char F] ->
  paper_cases p r q \/ wider_cases p r q ->
  Z_MDS p r F /\ lowest_density p r.

(** The row zfr.any-characteristic, which is not in the paper. *)
Definition zfr_any_characteristic_statement : Prop :=
  forall p r (F : fieldType) q, prime p -> (r %| p.-1)%N -> q \in [char F] ->
  q = p \/ (r ^ p.-1 < q ^ 2 * p ^ r.-1)%N -> Z_MDS p r F.

(** * Proposition 6.1, Lemmas 6.4 and 6.5

    [algC] is the field of algebraic complex numbers, and zeta is any element of order p in it. *)

Section Norms.
Variables (p r : nat) (zeta : algC) (S I : 'I_r -> 'F_p).

(** The images of Delta_I(zeta) under the p - 1 automorphisms zeta -> zeta^t of Q(zeta), and the
    number mu of distinct ones. *)
Definition conjugates : seq algC := [seq minor (zeta ^+ t) S I | t : 'F_p in predC1 0].
Definition mu : nat := size (undup conjugates).

(** Proposition 6.1 (i): the norm is a non-zero integer, and [Norm] is its absolute value. *)
Definition norm_is_nonzero_integer : Prop :=
  exists N : int, [/\ \prod_(x <- conjugates) x = N%:~R, N != 0 & absz N = Norm S I].

(** Proposition 6.1 (ii): its primes other than p are at most
    (r^(p-1) / p^(r-1))^(r mu / (2p - 2)). *)
Definition norm_has_small_primes : Prop :=
  (mu %| p.-1)%N /\
  forall q, prime q -> q != p -> (q %| Norm S I)%N ->
  (q ^ (2 * p.-1) * (p ^ r.-1) ^ (r * mu) <= (r ^ p.-1) ^ (r * mu))%N.

(** Lemma 6.4: |Delta_I(zeta)| <= r^(r/2), and so |N| <= r^(r(p-1)/2). *)
Definition minor_is_small : Prop :=
  `|minor zeta S I| ^+ 2 <= (r ^ r)%:R /\ (Norm S I ^ 2 <= r ^ (r * p.-1))%N.

(** Lemma 6.5: Delta_I(zeta) is an algebraic integer times the differences of the zeta^i.
    [Aint] is the set of algebraic integers in [algC]. *)
Definition minor_has_differences : Prop :=
  exists2 cofactor, cofactor \in Aint &
  minor zeta S I = cofactor * \prod_(m < r) \prod_(s < r | (s < m)%N) (zeta ^+ I s - zeta ^+ I m).

(** So p^(r(r-1)/2) divides the norm. Beyond the paper: no higher power of p does. *)
Definition norm_has_power_of_p : Prop :=
  Norm S I = (nu S I * p ^ 'C(r, 2))%N /\ ~~ (p %| nu S I)%N.
End Norms.

Definition cyclic_norm_statement : Prop :=
  forall p r (zeta : algC) (S I : 'I_r -> 'F_p),
  prime p -> p.-primitive_root zeta -> injective S -> injective I ->
  [/\ norm_is_nonzero_integer zeta S I, norm_has_small_primes zeta S I, minor_is_small zeta S I,
      minor_has_differences zeta S I & norm_has_power_of_p S I].
