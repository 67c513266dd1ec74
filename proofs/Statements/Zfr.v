(** Louidor and Roth, "Lowest-Density MDS Codes over Extension Alphabets": the array code Z(p, r),
    and the minors of cyclic codes of prime length p.

    ['F_p] is the field of residues mod p, and ['I_r] is {0, ..., r-1}. A set of r residues is
    given by a list without repeats: an injective function from ['I_r] to ['F_p]. *)
From mathcomp Require Import all_ssreflect all_algebra.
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
